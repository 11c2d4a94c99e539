/**
 * The {@code bench} command: it plans trials, spreads them over runners, records them, and compares
 * the configurations.
 */
package dev.kinbo.launcher.bench;
