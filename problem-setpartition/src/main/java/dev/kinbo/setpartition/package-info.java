/**
 * Set partitioning, covering and packing: the instance, its solution, and the state that a search
 * changes.
 */
package dev.kinbo.setpartition;
