/**
 * Files: MPS, OR-Library and tables of sets, and selections as CSV and as MIP solvers write them.
 *
 * <p>Where a file leaves it open, the readers decide so:
 *
 * <ul>
 *   <li>If some cell reads like {@code New York; Boston}, spaces belong to the names throughout the
 *       file.
 *   <li>{@code A-B} is split, with a warning, only if no cell has another separator, and either the
 *       number of parts varies or some part also stands alone. Otherwise it is a name, like {@code
 *       F-1}.
 *   <li>Both layouts of OR-Library are tried. If both fit, the one whose lists start on lines of
 *       their own wins; failing that, the user is asked.
 * </ul>
 */
package dev.kinbo.setpartition.format;
