/** The crossovers of an order. */
package dev.kinbo.model.order.search;
