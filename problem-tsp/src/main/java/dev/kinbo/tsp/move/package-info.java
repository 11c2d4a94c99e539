/** Neighborhoods and kicks: 2-opt, Or-opt, 3-opt, Lin–Kernighan and the double bridge. */
package dev.kinbo.tsp.move;
