/**
 * The generic strategies. They use only the SPI, as a plugin would, and each class describes its
 * own method. What follows is how they work together.
 *
 * <p><b>Racing.</b> {@code auto} gives each contender an equal trial from the same start, and the
 * better half a second. By default the contenders are all the strategies that fit; a recipe names
 * the few that suit it, the favorite first. Under {@code --iterations} an iteration is a fixed
 * amount of work, so that a run repeats and the trials are fair.
 *
 * <p><b>Descending.</b> Every strategy that descends uses {@code descent}, and so follows its
 * parameters. The kick of {@code ils} and {@code vns} is the problem's own, or else random moves.
 *
 * <p><b>Going uphill.</b> {@code annealing}, {@code late-acceptance} and {@code tabu} pass over a
 * neighborhood that offers no worse move. The first two begin by sampling moves, and fit the
 * temperature or the history to that sample and to the budget, so they need no figure in the units
 * of a problem.
 *
 * <p><b>Penalties.</b> On a penalized state, every strategy but {@code descent} and {@code
 * weighting} has {@link dev.kinbo.api.search.PenaltyControl} steer the weights toward a share of
 * its search meeting feasible solutions. The share is least for {@code tabu}, and nearly all for
 * {@code lns}, whose greedy repairs mend a widespread violation badly.
 *
 * <p><b>Populations.</b> {@code memetic} stands its members in a random ring, and replaces each by
 * its child with the next, if that is better. A child that scores the same as a member is refused,
 * which keeps the population varied. A budget that is too short for another population goes to
 * {@code ils}.
 *
 * <p><b>Sharing one solution.</b> {@code partition} starts a strategy anew on each part in each
 * round, so its best solution changes once a round, and it ends with a little work on the whole. A
 * divided {@code lns} runs on while the borders move. Where a solution cannot be divided, each
 * thread searches all of it.
 */
package dev.kinbo.engine.strategy;
