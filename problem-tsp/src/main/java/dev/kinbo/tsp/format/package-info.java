/**
 * The TSP's files: instances from TSPLIB and from the files of places, and routes as tours, CSV,
 * GeoJSON and GPX.
 *
 * <p>A saved route finds its cities by name. Cities with no name go by their coordinates if the
 * file has them, and otherwise by position. Concorde's files always go by position.
 */
package dev.kinbo.tsp.format;
