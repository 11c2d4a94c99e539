/**
 * The shape in which each item has one group: its store, its change and its default search. A
 * change is a chain of items, each taking the group of the next.
 */
package dev.kinbo.model.groups;
