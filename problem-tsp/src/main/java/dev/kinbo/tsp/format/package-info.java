/** Files: TSPLIB, tables of points and of distances, and routes as tours, CSV and GeoJSON. */
package dev.kinbo.tsp.format;
