/**
 * Calls into plugins, and what becomes of one that does not return.
 *
 * <p>Whoever calls a plugin's code first says whose it is, as a {@link
 * dev.kinbo.engine.thread.Callee}. That sets the context class loader, and names the culprit if the
 * code throws, hangs or exits. Code that may hang runs on a {@link
 * dev.kinbo.engine.thread.WatchedThread}, which is given up when it has made no headway for too
 * long. Java cannot end a thread, so one that ignores its interrupt runs on as a daemon.
 */
package dev.kinbo.engine.thread;
