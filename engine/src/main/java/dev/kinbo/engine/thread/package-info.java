/** The threads on which plugins' code runs, and what becomes of one that never ends. */
package dev.kinbo.engine.thread;
