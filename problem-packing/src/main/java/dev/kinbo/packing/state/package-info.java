/**
 * What a decoder is made of: the instance in cells, the shapes that are put in order, and the state
 * that holds that order. A piece that may turn appears in it once for each way round.
 *
 * <p>Every decode gives up on a move once that cannot be accepted. The usual cost is the
 * <i>overshoot</i>: the area of strip used above the bound, plus the area of the pieces there. It
 * slopes where the height is flat.
 *
 * <p>The bound is the greatest of the area, the tallest piece, the stack of wide pieces with what
 * cannot lie beside it, and the pieces that lie at most two, three or four abreast.
 */
package dev.kinbo.packing.state;
