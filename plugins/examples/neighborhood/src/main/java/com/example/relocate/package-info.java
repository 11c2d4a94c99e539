/** A Kinbo plugin that adds a neighborhood to the TSP. */
package com.example.relocate;
