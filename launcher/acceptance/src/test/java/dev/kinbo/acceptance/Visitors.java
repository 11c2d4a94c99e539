package dev.kinbo.acceptance;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/** Guests that fit any state and change nothing. Each runs a given action when it is called. */
final class Visitors {
  private Visitors() {}

  static void rest() {}

  static void fail() {
    throw new IllegalStateException("planted");
  }

  /** One of each kind, with the kind as its id. */
  static List<Operator<?>> ofEveryKind(Runnable action) {
    return List.of(
        neighborhood("neighborhood", Long.MAX_VALUE, action),
        new Perturbation("perturbation", "", State.class) {
          @Override
          public Runnable bind(Search<?> search) {
            return action;
          }
        },
        new Construction("construction", "", State.class) {
          @Override
          public Runnable bind(Search<?> search) {
            return action;
          }
        },
        destroy(action),
        repair(action),
        new Recombination("recombination", "", State.class) {
          @Override
          public Crossover<?> bind(Search<?> search) {
            return (parent, mate) -> {
              action.run();
              return false;
            };
          }
        });
  }

  /** Its one move claims this delta. */
  static Neighborhood neighborhood(String id, long delta, Runnable action) {
    return new Neighborhood(id, "", State.class) {
      @Override
      public Moves bind(Search<?> search) {
        return new Moves() {
          @Override
          public int anchors() {
            return 1;
          }

          @Override
          public void scan(int anchor, MoveSink sink) {
            action.run();
            sink.offer(0, delta);
          }

          @Override
          public void apply(int anchor, long move) {}

          @Override
          public void wake(int element, IntConsumer anchors) {
            anchors.accept(0);
          }
        };
      }
    };
  }

  static Destroy destroy(Runnable action) {
    return new Destroy("destroy", "", State.class) {
      @Override
      public DoubleConsumer bind(Search<?> search) {
        return share -> action.run();
      }
    };
  }

  static Repair repair(Runnable action) {
    return new Repair("repair", "", State.class) {
      @Override
      public Tool bind(Search<?> search) {
        return cutoff -> {
          action.run();
          return true;
        };
      }
    };
  }
}
