/**
 * The shape that is several lists, and its default search.
 *
 * <p>With a nearness the search is {@code lns} alone. Each step takes short strings out of
 * neighboring lists, sometimes exchanges the tails of two of them, and puts the items back where
 * they cost least. The threads share that work by regions, if the lists are alike, nothing is
 * pinned, and the terms add up over the lists. Otherwise each thread has its own solution.
 */
package dev.kinbo.model.sequences;
