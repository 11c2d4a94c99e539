/**
 * Helpers that know nothing of the problem: permutations, and the sorting of rectangles by size.
 */
package dev.kinbo.packing.util;
