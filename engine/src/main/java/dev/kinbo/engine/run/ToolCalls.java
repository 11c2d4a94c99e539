package dev.kinbo.engine.run;

import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Decomposition;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.PlaceChanges;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Splitter;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.thread.Callee;
import dev.kinbo.engine.thread.Calls;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * Wraps an operator's tool, so that each call of it says whose code runs. Calls that may come for
 * every move switch by hand, since a lambda would be allocated.
 */
final class ToolCalls {
  private final Calls calls = Calls.current();
  private final Callee callee;

  ToolCalls(Callee callee) {
    this.callee = callee;
  }

  /** The tool of a kind that some plugin has defined is left as it is. */
  @SuppressWarnings("unchecked") // Each kind has one type of tool.
  <T> T wrap(Operator<T> operator, T tool) {
    if (operator instanceof Neighborhood) {
      return (T) new CalledMoves((Moves) tool);
    } else if (operator instanceof Acceptance) {
      return (T) rule((Acceptance.Rule) tool);
    } else if (operator instanceof Recombination) {
      return (T) crossover((Crossover<?>) tool);
    } else if (operator instanceof Decomposition) {
      return (T) splitter((Splitter<?>) tool);
    } else if (operator instanceof Destroy) {
      return (T) (DoubleConsumer) share -> callee.run(() -> ((DoubleConsumer) tool).accept(share));
    } else if (operator instanceof Repair) {
      return (T) (Repair.Tool) cutoff -> callee.call(() -> ((Repair.Tool) tool).complete(cutoff));
    } else if (operator instanceof Strategy
        || operator instanceof Perturbation
        || operator instanceof Construction) {
      return (T) runnable((Runnable) tool);
    }
    return tool;
  }

  private Runnable runnable(Runnable tool) {
    return () -> {
      Callee caller = calls.switchTo(callee);
      tool.run();
      calls.switchTo(caller);
    };
  }

  private Acceptance.Rule rule(Acceptance.Rule tool) {
    return new Acceptance.Rule() {
      @Override
      public long greatestRise() {
        Callee caller = calls.switchTo(callee);
        long rise = tool.greatestRise();
        calls.switchTo(caller);
        return rise;
      }

      @Override
      public void record(long rise, boolean accepted) {
        Callee caller = calls.switchTo(callee);
        tool.record(rise, accepted);
        calls.switchTo(caller);
      }
    };
  }

  private <X> Crossover<X> crossover(Crossover<X> tool) {
    return new Crossover<>() {
      @Override
      public void survey(List<X> population) {
        callee.run(() -> tool.survey(population));
      }

      @Override
      public boolean cross(X parent, X mate) {
        return callee.call(() -> tool.cross(parent, mate));
      }
    };
  }

  private <X> Splitter<X> splitter(Splitter<X> tool) {
    return new Splitter<>() {
      @Override
      public int split(int workers, int round) {
        return callee.call(() -> tool.split(workers, round));
      }

      @Override
      public State<X> part(int index) {
        return callee.call(() -> tool.part(index));
      }

      @Override
      public boolean confineTo(int index) {
        return callee.call(() -> tool.confineTo(index));
      }

      @Override
      public void join(Map<Integer, X> parts) {
        callee.run(() -> tool.join(parts));
      }
    };
  }

  private final class CalledMoves implements Moves {
    private final Moves moves;

    CalledMoves(Moves moves) {
      this.moves = moves;
    }

    @Override
    public int anchors() {
      return callee.call(moves::anchors);
    }

    @Override
    public void scan(int anchor, MoveSink sink) {
      Callee caller = calls.switchTo(callee);
      moves.scan(anchor, sink);
      calls.switchTo(caller);
    }

    @Override
    public void draw(int anchor, RandomGenerator random, MoveSink sink) {
      Callee caller = calls.switchTo(callee);
      moves.draw(anchor, random, sink);
      calls.switchTo(caller);
    }

    @Override
    public void apply(int anchor, long move) {
      Callee caller = calls.switchTo(callee);
      moves.apply(anchor, move);
      calls.switchTo(caller);
    }

    @Override
    public void wake(int element, IntConsumer anchors) {
      Callee caller = calls.switchTo(callee);
      moves.wake(element, anchors);
      calls.switchTo(caller);
    }

    @Override
    public void describe(int anchor, long move, PlaceChanges placeChanges) {
      Callee caller = calls.switchTo(callee);
      moves.describe(anchor, move, placeChanges);
      calls.switchTo(caller);
    }
  }
}
