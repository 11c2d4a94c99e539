/**
 * The three decoders that come with the problem, and their states.
 *
 * <ul>
 *   <li>{@code skyline} gives the lowest valley the piece that matches most of its width and walls,
 *       the earliest on a tie, in O(n log n). Its cost is the overshoot, or the area left out under
 *       a target height. Above 512 pieces, equal pieces stand in its order as one <i>lot</i>.
 *   <li>{@code bottom-left} puts each piece in turn in the lowest place where it fits, then the
 *       leftmost. Holes count. It takes about O(n²), from the first piece that differs from the
 *       last decode, and its cost is the overshoot.
 *   <li>{@code sequence-pair} reads from two sequences which of each two pieces is left of, or
 *       below, the other, in O(n log n). Its cost is the height, plus a weight times the excess
 *       width, so it alone suits {@code weighting}. It alone is sure to hold an optimal layout.
 * </ul>
 *
 * <p>The last two are searched by {@code ils}, and are much slower to improve than the first.
 */
package dev.kinbo.packing.decoder;
