package dev.kinbo.api.search;

import java.util.random.RandomGenerator;

/** Keeps one of the moves offered to it, each with the same chance (reservoir sampling). */
final class Lottery implements MoveSink {
  private final RandomGenerator random;
  private int entrants;
  private long winner;
  private long winnerDelta;

  Lottery(RandomGenerator random) {
    this.random = random;
  }

  @Override
  public long cutoff() {
    return Long.MAX_VALUE;
  }

  @Override
  public boolean offer(long move, long delta) {
    if (random.nextInt(++entrants) == 0) {
      winner = move;
      winnerDelta = delta;
    }
    return false;
  }

  /** A draw meets only the move that it offers. */
  @Override
  public void noteFeasible(long move, long objective) {}

  void offerWinnerTo(MoveSink sink) {
    if (entrants > 0) {
      sink.offer(winner, winnerDelta);
    }
  }
}
