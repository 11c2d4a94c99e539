/**
 * Solves that can be sent to any runner: their messages, the runner in this process, and the island
 * model.
 */
package dev.kinbo.launcher.job;
