/** Files: VRPLIB, Solomon's layout and tables of stops in; .sol, CSV and GeoJSON out. */
package dev.kinbo.routing.format;
