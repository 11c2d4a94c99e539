/**
 * The state, and the start, destroy and repair that the engine's {@code lns} runs on it with late
 * acceptance, after Gardeyn and Wauters' goal-driven ruin and recreate (2022).
 *
 * <ul>
 *   <li>{@code largest-first} starts by putting each piece where it fits best, the largest first.
 *   <li>{@code blocks} takes a few blocks out of one material's sheets, and the pieces off its
 *       lightest sheet.
 *   <li>{@code best-fit} puts each piece in the gap where the leftovers lose least worth, which is
 *       their area squared. The lightest sheet gets only what fits no other.
 * </ul>
 *
 * <p>It differs from theirs in two ways. A sheet's tree of cuts holds no positions and no waste, so
 * a gap can take up the slack of every strip around it. And the pieces that do not yet fit one
 * sheet fewer lie on the lightest sheet, so that every step is a whole layout.
 *
 * <p>On reaching the bound, the search goes on until the offcut has not grown for 1,000 iterations
 * a piece, or 100,000 at most.
 */
package dev.kinbo.sheets.search;
