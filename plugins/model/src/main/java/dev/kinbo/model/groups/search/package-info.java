/** The neighborhoods and crossovers of groups. */
package dev.kinbo.model.groups.search;
