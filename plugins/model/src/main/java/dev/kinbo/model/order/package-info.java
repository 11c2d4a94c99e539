/** The shape that is one list of all items, and its default search. */
package dev.kinbo.model.order;
