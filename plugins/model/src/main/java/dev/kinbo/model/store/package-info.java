/** Holds where the items are, undoes changes, and describes the changes that a move would make. */
package dev.kinbo.model.store;
