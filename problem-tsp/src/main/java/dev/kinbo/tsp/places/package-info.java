/**
 * Named places, the exact distances between them, and their files. Any problem on a map may build
 * on it, since it knows nothing of tours.
 *
 * <p>{@link dev.kinbo.tsp.places.Places} is what is read, and its {@link
 * dev.kinbo.tsp.places.Metric} measures from coordinates or holds a matrix. {@link
 * dev.kinbo.tsp.places.PlaceFiles} reads tables, GeoJSON and GPX, and {@link
 * dev.kinbo.tsp.places.TsplibReader} the entries of TSPLIB among a problem's own. {@link
 * dev.kinbo.tsp.places.GeoJson} writes points and lines.
 *
 * <p>Distances are whole numbers at a decimal scale. Points keep about seven digits of a typical
 * edge, and a matrix the fewest decimals that leave it exact.
 *
 * <p>Unless {@code no-road} says which value marks a missing road, {@code MissingRoads} judges:
 *
 * <ul>
 *   <li>One negative value that also fills the diagonal is no road. Any other is a distance. Both
 *       warn.
 *   <li>In a table, 0 between cities whose other distances differ is refused, since it may mean
 *       either.
 *   <li>In a table, a value such as 9999 far above the rest is a distance, with a note.
 * </ul>
 */
package dev.kinbo.tsp.places;
