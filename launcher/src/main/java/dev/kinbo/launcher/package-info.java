/**
 * The entry point. It wires the services with Guice, picks the command, and turns failures into
 * exit statuses. No other package imports it.
 */
package dev.kinbo.launcher;
