/** Strategies, and the destroy and repair steps of large neighborhood search. */
package dev.kinbo.setpartition.search;
