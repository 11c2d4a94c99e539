/** What Kinbo can tell of its jars, and of a search before it starts. */
package dev.kinbo.engine.info;
