/**
 * The threads of one solve: their budget, their best solutions, and the search that operators see.
 *
 * <h2>A solve</h2>
 *
 * <p>The caller's thread runs no search code, so the time limit and Ctrl-C hold whatever a plugin
 * does. A worker that has not ended 0.3 s after the stop is left behind. If it has counted no work
 * for a second, or longer on a large instance, it hangs, which is a fault.
 *
 * <p>An answer comes before any preparation. A worker publishes its new state, then its start, then
 * its opening descent. Only then does it bind the strategy and ask for the bound, which is when a
 * problem computes what is costly. It keeps its best lazily, and copies and checks it in at most 2%
 * of its time, so a million cities can improve at every kick.
 *
 * <p>Under an iteration limit a solve repeats. Each worker's random source is split from the seed,
 * progress is counted in iterations, and workers wait for each other wherever they share. If
 * several reach the target, the one with the fewest iterations wins, not the quickest. Under a time
 * limit, sharing never waits.
 *
 * <h2>Guests</h2>
 *
 * <p>The hosts are the operators from the jars of the problem, the state's class and the engine.
 * Any other operator is a guest, unless the user, the recipe or the strategy names it, or the hosts
 * have none of a kind that the strategy needs. {@code auto} races only what the hosts make
 * possible.
 *
 * <p>Between the strategy's iterations, each guest gets turns on a state of its own, loaded with
 * the worker's best solution. {@code GuestStep} says what each kind does in a turn. Turns run on a
 * thread of their own, so that a guest that hangs can be dismissed: after a tenth of the time limit
 * (1 to 60 s), or after 10 s under an iteration limit. Each guest gets at least one turn, and up to
 * 16 more while it gains if the strategy ends early. A better solution is checked from scratch and
 * becomes the worker's best.
 *
 * <p>Guests start with 1% of the worker's effort between them, and {@code GuestShare} moves each
 * one's share with its gains, up to a half. Effort is time, so a slow guest gets fewer turns. Under
 * an iteration limit it is work, so that the solve repeats, and each guest also gets a turn in each
 * quarter of the run. Turns are no iterations and guests draw their own random numbers, so there a
 * guest that never gains leaves the result as it is without it.
 */
package dev.kinbo.engine.run;
