/**
 * A thread's current solution, and the capabilities that bring it generic neighborhoods and
 * strategies. Nothing here is thread-safe. A state's cost, objective and violation are read after
 * every move, so they should take constant time.
 */
package dev.kinbo.api.state;
