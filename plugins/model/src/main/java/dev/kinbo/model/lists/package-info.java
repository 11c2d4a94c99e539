/**
 * What an order and sequences share: their store and their change. A change is a few pieces of the
 * lists as they stand, so that a term can price it without writing it out.
 */
package dev.kinbo.model.lists;
