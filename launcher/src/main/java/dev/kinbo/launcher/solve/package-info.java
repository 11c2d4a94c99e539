/** The {@code solve} command, with its progress line, summary, checkpoints and saved files. */
package dev.kinbo.launcher.solve;
