/**
 * Problems stated as a shape and a cost. Start at {@link dev.kinbo.model.Model}; the states are for
 * those who write their own moves.
 *
 * <p>The subpackages depend one way. Below this package, from the bottom, are {@code form}, {@code
 * domain}, {@code store}, one package for each shape, {@code term}, {@code cost} and {@code io}.
 * Above it are the operators, which work through the states as those of a plugin do: {@code move}
 * and {@code search} for every shape, and a subpackage {@code search} for the operators of one.
 */
package dev.kinbo.model;
