/**
 * The target-height strategy and its two packers: a Metropolis search on the order, and a beam
 * search.
 */
package dev.kinbo.packing.search;
