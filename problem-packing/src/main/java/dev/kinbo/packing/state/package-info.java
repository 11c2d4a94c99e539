/**
 * The states that a search changes. Each is a permutation with a decoder: skyline, bottom-left or
 * sequence pair.
 */
package dev.kinbo.packing.state;
