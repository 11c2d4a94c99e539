/** Finds extensions on the module path and in plugin folders, and loads each jar apart. */
package dev.kinbo.engine.plugin;
