/**
 * Extensions and their parameters.
 *
 * <p>These rules hold throughout the SPI. An extension is shared by all threads, and keeps no
 * changing state. Instances, solutions and search spaces are immutable. A state, and every tool
 * bound to it, belongs to one thread. Nothing is null. A later release may add methods to any
 * interface, with a default if plugins implement it.
 */
package dev.kinbo.api;
