/**
 * The entry point. It wires the services with Guice, picks the command, and turns failures into
 * exit statuses.
 *
 * <p>Each package imports only those after it here: this one; {@code solve} and {@code bench};
 * {@code command}; {@code job}; {@code flags}; {@code report}; {@code files}; {@code process};
 * {@code console}.
 *
 * <p>{@link ProcessModule} binds the console, the clock and signals. The other services hold no
 * state, and Guice makes them just in time, like the commands. A test can put a mock in the place
 * of any of them. To keep start-up short, only the command that is asked for is built. A new
 * built-in command is listed in the annotation on {@link Main}.
 */
package dev.kinbo.launcher;
