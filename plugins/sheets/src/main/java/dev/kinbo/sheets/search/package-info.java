/** The state, and the start, destroy and repair that the engine's lns runs on it. */
package dev.kinbo.sheets.search;
