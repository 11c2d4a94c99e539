/**
 * The forms that a term can take, one to a file, behind one protocol. A {@link
 * dev.kinbo.model.term.Form} says what it can do fast, and its {@link
 * dev.kinbo.model.term.Evaluator} prices a change, names the buckets that the change touches, and
 * follows the changes that are made.
 *
 * <p>Each form keeps what lets it price a change without making it: totals, running values at each
 * item, or a table of items and places.
 */
package dev.kinbo.model.term;
