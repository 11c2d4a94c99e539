package com.example.flowshop;

import dev.kinbo.model.Term;

/**
 * The makespan from both ends: when each machine is free, and how long the rest takes from there.
 */
final class TwoWayMakespan {
  private TwoWayMakespan() {}

  static Term of(FlowShop.Shop shop) {
    return Term.twoWay(
        shop.machines(),
        (finish, list, previous, job) -> FlowShop.append(finish, shop.times()[job]),
        (rest, list, next, job) -> prepend(rest, shop.times()[job]),
        (finish, rest, list, last, first) -> longest(finish, rest));
  }

  private static void prepend(long[] rest, long[] times) {
    long clock = 0;
    for (int machine = rest.length - 1; machine >= 0; machine--) {
      clock = Math.max(clock, rest[machine]) + times[machine];
      rest[machine] = clock;
    }
  }

  private static long longest(long[] finish, long[] rest) {
    long longest = 0;
    for (int machine = 0; machine < finish.length; machine++) {
      longest = Math.max(longest, finish[machine] + rest[machine]);
    }
    return longest;
  }
}
