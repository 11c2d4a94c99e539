/**
 * The {@code solve} command, with its progress line, summary, checkpoints and saved files.
 *
 * <p>The time limit counts writing, so a search stops early by the time that its outputs are
 * expected to take. Outside a terminal, progress is a line each time that the elapsed time doubles,
 * which keeps a long run's log short.
 *
 * <p>A checkpoint is saved at the first solution, then every few seconds if anything has changed,
 * and at the end. Slow saves are spaced out, so that they take at most a tenth of the time. A
 * resume is refused if it asks another question: the file's digest, the settings that are part of
 * the question, and the saved solution's objective must all be as before.
 */
package dev.kinbo.launcher.solve;
