package com.example.labs;

import dev.kinbo.api.state.SimpleState;
import java.util.Arrays;

/** A thread's sequence. It keeps each lag's correlation, so a flip takes O(n) and not O(n²). */
public final class Signs extends SimpleState<String> {
  private final int[] signs;
  private final long[] correlations;
  private long energy;

  Signs(int length) {
    signs = new int[length];
    Arrays.fill(signs, 1);
    correlations = new long[length];
    for (int lag = 1; lag < length; lag++) {
      correlations[lag] = (long) length - lag;
      energy += correlations[lag] * correlations[lag];
    }
  }

  public int length() {
    return signs.length;
  }

  /** The change in energy if the sign at a position were flipped. */
  public long flipDelta(int at) {
    long delta = 0;
    for (int lag = 1; lag < signs.length; lag++) {
      long change = change(at, lag);
      delta += change * (2 * correlations[lag] + change);
    }
    return delta;
  }

  public void flip(int at) {
    energy += flipDelta(at);
    for (int lag = 1; lag < signs.length; lag++) {
      correlations[lag] += change(at, lag);
    }
    signs[at] = -signs[at];
  }

  /** What a flip adds to one lag's correlation. */
  private long change(int at, int lag) {
    int before = at >= lag ? signs[at - lag] : 0;
    int after = at + lag < signs.length ? signs[at + lag] : 0;
    return -2L * signs[at] * (before + after);
  }

  @Override
  public long cost() {
    return energy;
  }

  @Override
  public long recomputeCost() {
    return LabsProblem.energy(solution());
  }

  @Override
  public String solution() {
    StringBuilder text = new StringBuilder();
    for (int sign : signs) {
      text.append(sign > 0 ? '+' : '-');
    }
    return text.toString();
  }

  @Override
  public void load(String solution) {
    for (int at = 0; at < signs.length; at++) {
      if ((solution.charAt(at) == '+') != (signs[at] > 0)) {
        flip(at);
      }
    }
  }
}
