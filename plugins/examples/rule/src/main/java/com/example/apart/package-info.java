/** A rule for vehicle routing, with a column of its own. */
package com.example.apart;
