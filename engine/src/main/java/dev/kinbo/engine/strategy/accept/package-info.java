/** The acceptance rules that {@code ils}, {@code vns} and {@code lns} choose from. */
package dev.kinbo.engine.strategy.accept;
