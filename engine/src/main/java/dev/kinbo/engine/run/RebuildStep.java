package dev.kinbo.engine.run;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Scored;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * The step of a guest destroy or repair: it takes its partners in turn, and keeps what is no worse.
 */
final class RebuildStep<X> extends GuestStep<X> {
  /** Limits on the most that a step frees. More reach further, and are seldom repaired as well. */
  private static final double LEAST_SHARE = 0.01;

  private static final double GREATEST_SHARE = 0.4;

  /** The limit settles where about one repair in three gives up. */
  private static final double GROWTH = 1.1;

  private static final double SHRINKAGE = 0.8;

  private final Guests<X> guests;
  private final Map<String, DoubleConsumer> destroys = new HashMap<>();
  private final Map<String, Repair.Tool> repairs = new HashMap<>();
  private final List<Operator<?>> partners;
  private double mostFreed = GREATEST_SHARE / 2;
  private int next;

  RebuildStep(GuestScope<X> guestScope, ScopedSearch<X> search, Guests<X> guests) {
    super(guestScope, search);
    this.guests = guests;
    partners = guests.partnersOf(guestScope.guest);
  }

  @Override
  void run() {
    Operator<?> partner = partners.get(next);
    next = (next + 1) % partners.size();
    if (guests.isDismissed(partner)) {
      return;
    }
    boolean guestDestroys = guestScope.guest instanceof Destroy;
    long violation = state.violation();
    long objective = state.objective();
    state.mark();
    destroy(guestDestroys ? guestScope.guest : partner);
    guestScope.credit(true);
    boolean finished =
        repair(
            guestDestroys ? partner : guestScope.guest,
            violation == 0 ? objective + 1 : Long.MAX_VALUE);
    guestScope.running = guestScope.guest;
    if (Scored.compare(state.violation(), state.objective(), violation, objective) <= 0) {
      state.commit();
      guestScope.keep();
    } else {
      state.rollback();
    }
    mostFreed *= finished ? GROWTH : SHRINKAGE;
    mostFreed = Math.max(LEAST_SHARE, Math.min(GREATEST_SHARE, mostFreed));
  }

  private void destroy(Operator<?> destroy) {
    guestScope.running = destroy;
    destroys
        .computeIfAbsent(destroy.id(), id -> search.bind(Destroy.class, id))
        .accept(mostFreed * (1 - search.random().nextDouble()));
  }

  private boolean repair(Operator<?> repair, long cutoff) {
    guestScope.running = repair;
    return repairs
        .computeIfAbsent(repair.id(), id -> search.bind(Repair.class, id))
        .complete(cutoff);
  }
}
