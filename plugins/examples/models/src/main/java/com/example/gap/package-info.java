/** An example model: generalized assignment, as groups. */
package com.example.gap;
