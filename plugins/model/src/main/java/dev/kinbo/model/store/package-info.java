/**
 * Holds where the items are, and describes the changes that a move would make. Each shape has its
 * own kind of both.
 */
package dev.kinbo.model.store;
