/**
 * The parts of a cut list, and their readers. Nothing here knows what the parts are cut from, so
 * any cutting problem can build on it: its format passes a file to a {@link
 * dev.kinbo.packing.cutlist.CutListSyntax}.
 *
 * <p>Two headings of a table mean what their cells suggest:
 *
 * <ul>
 *   <li>Beside a length and a width, the height is the thickness if it is the least of the three in
 *       most rows. Otherwise the width and the height are cut, with a warning.
 *   <li>{@code Number} is the quantity, with a warning, if no other column is, and its cells are at
 *       most 99 and do not look like part numbers, which run in order or lead the row.
 * </ul>
 */
package dev.kinbo.packing.cutlist;
