/**
 * Strip packing: the problem, and the {@link dev.kinbo.packing.Decoder} by which a plugin gives it
 * another search space.
 *
 * <p>A search changes an order of the pieces, and a decoder turns that into a layout. So {@code
 * swap} and {@code insert} work with every decoder, and so do the generic strategies but {@code
 * lns}, {@code memetic}, {@code partition} and {@code weighting}.
 */
package dev.kinbo.packing;
