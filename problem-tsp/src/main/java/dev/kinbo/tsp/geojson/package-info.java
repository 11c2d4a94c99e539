/** Points and lines as GeoJSON, for any problem whose solutions lie on a map. */
package dev.kinbo.tsp.geojson;
