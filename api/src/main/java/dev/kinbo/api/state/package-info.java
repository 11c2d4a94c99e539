/**
 * A thread's current solution, and the capabilities that bring it generic neighborhoods and
 * strategies. Nothing here is thread-safe. A state's cost, objective and violation are read after
 * every move, so they should take constant time.
 *
 * <p>The state says what changed, not the move, since kicks, repairs and new weights must wake
 * anchors too. A second aim is a tie-break and no part of the objective, which must stay the figure
 * that users read and bounds prove.
 */
package dev.kinbo.api.state;
