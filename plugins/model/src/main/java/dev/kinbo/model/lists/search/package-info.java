/** The neighborhoods that an order and sequences share. */
package dev.kinbo.model.lists.search;
