package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a guest does over and over in its turns. Each kind needs other help from the hosts. */
abstract class GuestStep<X> {
  final GuestScope<X> guestScope;
  final ScopedSearch<X> search;
  final State<X> state;
  private @Nullable Runnable descent;
  private @Nullable Runnable hostsKick;

  GuestStep(GuestScope<X> guestScope, ScopedSearch<X> search) {
    this.guestScope = guestScope;
    this.search = search;
    state = guestScope.state;
  }

  static <X> GuestStep<X> of(GuestScope<X> guestScope, ScopedSearch<X> search, Guests<X> guests) {
    if (guestScope.guest instanceof Neighborhood neighborhood) {
      return new Scan<>(guestScope, search, neighborhood);
    } else if (guestScope.guest instanceof Perturbation) {
      return new Kick<>(guestScope, search);
    } else if (guestScope.guest instanceof Construction) {
      return new Build<>(guestScope, search);
    } else if (guestScope.guest instanceof Recombination) {
      return new Cross<>(guestScope, search);
    }
    return new RebuildStep<>(guestScope, search, guests);
  }

  /** Takes a step, in which the guest is called even if the turn is already over. */
  abstract void run();

  /** Goes on from a new best solution of the thread. */
  void restart(X solution, State<X> strategysState) {
    guestScope.load(solution, strategysState);
  }

  /** The search whose neighborhoods a descent uses. */
  ScopedSearch<X> descending() {
    return search;
  }

  final void descend() {
    if (descent == null) {
      descent = descending().bind(Strategy.class, "descent");
    }
    descent.run();
    guestScope.keep();
  }

  final void kickAsHostsDo() {
    if (hostsKick == null) {
      hostsKick = search.bind(Perturbation.class, "");
    }
    hostsKick.run();
  }

  /** Kicks, descends, and goes back if that is worse. */
  final void kickAndDescend(Runnable kick) {
    long violation = state.violation();
    long cost = state.cost();
    state.mark();
    kick.run();
    descend();
    if (Scored.compare(state.violation(), state.cost(), violation, cost) <= 0) {
      state.commit();
    } else {
      state.rollback();
      state.changes().clear();
    }
  }

  /**
   * Descends with the guest alone until a whole lap of its anchors is in vain. From then on it
   * comes last in the descents after the hosts' kick, and so gains only what they would miss.
   */
  private static final class Scan<X> extends GuestStep<X> {
    private final Explorer explorer;
    private int anchor;
    private int anchorsInVain;

    Scan(GuestScope<X> guestScope, ScopedSearch<X> search, Neighborhood guest) {
      super(guestScope, search);
      explorer = search.explorer(guest);
    }

    @Override
    void restart(X solution, State<X> strategysState) {
      super.restart(solution, strategysState);
      anchorsInVain = 0;
    }

    @Override
    ScopedSearch<X> descending() {
      Stream<String> hosts = search.chosenNeighborhoods().stream().map(Extension::id);
      return search.withNeighborhoods(
          Stream.concat(hosts, Stream.of(guestScope.guest.id())).distinct().toArray(String[]::new));
    }

    @Override
    void run() {
      if (anchorsInVain >= explorer.anchors()) {
        kickAndDescend(this::kickAsHostsDo);
      } else if (explorer.findFirst(anchor, 0)) {
        explorer.apply();
        anchorsInVain = 0;
      } else {
        anchor = (anchor + 1) % explorer.anchors();
        anchorsInVain++;
      }
    }
  }

  /** Kicks a local optimum of the hosts, and lets them descend. */
  private static final class Kick<X> extends GuestStep<X> {
    private final Runnable kick;
    private boolean atOptimum;

    Kick(GuestScope<X> guestScope, ScopedSearch<X> search) {
      super(guestScope, search);
      kick = search.bind(Perturbation.class, guestScope.guest.id());
    }

    @Override
    void restart(X solution, State<X> strategysState) {
      super.restart(solution, strategysState);
      atOptimum = false;
    }

    @Override
    void run() {
      if (!atOptimum) {
        descend();
        atOptimum = !search.stopped();
      }
      kickAndDescend(
          () -> {
            long before = state.cost();
            kick.run();
            guestScope.credit(atOptimum || state.cost() != before);
          });
      if (!atOptimum) {
        state.changes().addAll();
      }
    }
  }

  /** Builds a solution, and lets the hosts descend from it, over several turns if need be. */
  private static final class Build<X> extends GuestStep<X> {
    private final Runnable construction;
    private boolean descending;

    Build(GuestScope<X> guestScope, ScopedSearch<X> search) {
      super(guestScope, search);
      construction = search.bind(Construction.class, guestScope.guest.id());
    }

    @Override
    void restart(X solution, State<X> strategysState) {
      if (!descending) {
        super.restart(solution, strategysState);
      }
    }

    @Override
    void run() {
      guestScope.credit(true);
      if (!descending) {
        long before = state.cost();
        construction.run();
        guestScope.keep();
        if (state.cost() == before) {
          return;
        }
      }
      descend();
      descending = search.stopped();
    }
  }

  /** Crosses the best solution with a local optimum some kicks away, and lets the hosts descend. */
  private static final class Cross<X> extends GuestStep<X> {
    /** The kicks from one mate to the next. More give a child more to choose, and worse parts. */
    private static final int KICKS_TO_A_MATE = 10;

    private final Crossover<X> crossover;

    @SuppressWarnings("unchecked") // A recombination that fits the state has its solution type.
    Cross(GuestScope<X> guestScope, ScopedSearch<X> search) {
      super(guestScope, search);
      crossover = (Crossover<X>) search.bind(Recombination.class, guestScope.guest.id());
    }

    @Override
    void run() {
      X parent = guestScope.best.fetch().solution();
      for (int kick = 0; kick < KICKS_TO_A_MATE; kick++) {
        kickAsHostsDo();
      }
      descend();
      X mate = state.solution();
      crossover.survey(List.of(parent, mate));
      guestScope.credit(true);
      if (crossover.cross(parent, mate)) {
        descend();
      } else {
        state.load(parent);
      }
    }
  }
}
