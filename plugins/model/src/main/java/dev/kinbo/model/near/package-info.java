/** Finds each item's nearest others from nothing but a distance, in memory linear in the items. */
package dev.kinbo.model.near;
