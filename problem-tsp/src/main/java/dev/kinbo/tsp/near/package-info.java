/** Finds near cities, by a k-d tree or a scan, and orders points along a Hilbert curve. */
package dev.kinbo.tsp.near;
