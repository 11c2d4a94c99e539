/** An example model: capacitated vehicle routing, as sequences. */
package com.example.cvrp;
