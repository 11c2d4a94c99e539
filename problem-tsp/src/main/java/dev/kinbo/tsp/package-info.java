/**
 * The traveling salesman problem: its instance, its solution, and the state that a search changes.
 *
 * <p>An instance is the {@code places} that a {@code format} has read, with its ends and fixed
 * edges. It is reduced to one symmetric, closed {@code graph}, on which the constructions of {@code
 * start}, the neighborhoods of {@code move} and the crossovers of {@code search} work. {@code tour}
 * and {@code near} hold their data structures.
 *
 * <p>{@code TourSpace} chooses the recipe.
 *
 * <ul>
 *   <li>Up to 14 cities, or 7 asymmetric ones, {@code multistart} runs until it meets the optimum,
 *       which dynamic programming has given as the bound.
 *   <li>Up to 10,000 cities for each thread and each second that is left, {@code memetic} has
 *       {@code lk} make a population of tours and {@code eax} cross them. Up to 300 cities it ends
 *       once five populations agree.
 *   <li>Above that, {@code partition} has each thread run {@code ils} with {@code lk} on its own
 *       stretches of one common tour.
 * </ul>
 *
 * <p>Under a time limit the first thread first takes the greedy tour to a local optimum with {@code
 * quick-lk}, which is within 1 to 4% of the optimum. The others meanwhile prepare the edges that
 * {@code lk} tries. The recipe's settings stay when the user chooses another strategy.
 *
 * <p>{@code RouteRepair} makes a start of an earlier instance's route: it drops the cities that are
 * gone, puts each new one where it adds least, and obeys the ends and fixed edges.
 */
package dev.kinbo.tsp;
