package dev.kinbo.setpartition.problem;

import dev.kinbo.api.io.Sink;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * Writes a table of crew duties over flights that are numbered in order of departure. A duty is a
 * chain of flights, paid a fixed sum and by the time from its first to its last. Every flight can
 * also be flown alone, so a partition always exists.
 */
final class CrewGenerator {
  /**
   * At most so many duties start with each flight. More give more partitions, and a larger file.
   */
  private static final int DUTIES_PER_FLIGHT = 12;

  private static final int MOST_LEGS = 7;

  /** The most by which the numbers of a duty's consecutive flights differ. */
  private static final int LONGEST_WAIT = 12;

  private CrewGenerator() {}

  static void write(int flights, RandomGenerator random, Sink sink) {
    sink.row("name", "cost", "elements");
    long duties = 0;
    for (int first = 1; first <= flights; first++) {
      for (int variant = 0; variant < DUTIES_PER_FLIGHT; variant++) {
        int[] legs =
            chain(first, variant == 0 ? 1 : 2 + random.nextInt(MOST_LEGS - 1), flights, random);
        if (variant == 0 || legs.length > 1) {
          int cost = 400 + 15 * (legs[legs.length - 1] - first) + random.nextInt(200);
          String names =
              Arrays.stream(legs).mapToObj(leg -> "F" + leg).collect(Collectors.joining(" "));
          sink.row("duty" + ++duties, cost, names);
        }
      }
    }
  }

  private static int[] chain(int first, int mostLegs, int flights, RandomGenerator random) {
    int[] legs = new int[mostLegs];
    int count = 0;
    for (int leg = first;
        leg <= flights && count < mostLegs;
        leg += 1 + random.nextInt(LONGEST_WAIT)) {
      legs[count++] = leg;
    }
    return Arrays.copyOf(legs, count);
  }
}
