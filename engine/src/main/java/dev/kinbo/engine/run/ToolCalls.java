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
 * Wraps one operator's tool, so that each call says whose code runs, and is counted if the kind is
 * shown in reports. Frequent calls switch by hand, since a lambda would be allocated.
 */
final class ToolCalls {
  private final Calls calls = Calls.current();
  private final OperatorTallies tallies;
  private final Callee callee;
  private final boolean builtIn;

  // Of the counted run that is under way.
  private Callee runsCaller = calls.callee();
  private long workBefore;

  ToolCalls(OperatorTallies tallies, Callee callee, boolean builtIn) {
    this.tallies = tallies;
    this.callee = callee;
    this.builtIn = builtIn;
  }

  /** The tool of a kind that some plugin has defined is left as it is. */
  @SuppressWarnings("unchecked") // Each kind has one type of tool.
  <T> T wrap(Operator<T> operator, T tool) {
    if (operator instanceof Perturbation || operator instanceof Construction) {
      return (T) runnable(tallies.bind(operator), (Runnable) tool);
    } else if (operator instanceof Destroy) {
      return (T) destroy(tallies.bind(operator), (DoubleConsumer) tool);
    } else if (operator instanceof Repair) {
      return (T) repair(tallies.bind(operator), (Repair.Tool) tool);
    } else if (operator instanceof Recombination) {
      return (T) crossover(tallies.bind(operator), (Crossover<?>) tool);
    } else if (builtIn) {
      return tool;
    } else if (operator instanceof Neighborhood) {
      return (T) new CalledMoves((Moves) tool);
    } else if (operator instanceof Acceptance) {
      return (T) rule((Acceptance.Rule) tool);
    } else if (operator instanceof Decomposition) {
      return (T) splitter((Splitter<?>) tool);
    } else if (operator instanceof Strategy) {
      return (T) (Runnable) () -> callee.run((Runnable) tool);
    }
    return tool;
  }

  /** A built-in tool runs in its caller's name, since the problem or the strategy drives it. */
  private Callee responsible() {
    return builtIn ? calls.callee() : callee;
  }

  private void beginRun(Tally tally, boolean isRepair) {
    workBefore = tallies.beginRun(tally, isRepair);
    runsCaller = calls.switchTo(responsible());
  }

  private void endRun(Tally tally) {
    calls.switchTo(runsCaller);
    tallies.endRun(tally, workBefore);
  }

  private Runnable runnable(Tally tally, Runnable tool) {
    return () -> {
      beginRun(tally, false);
      tool.run();
      endRun(tally);
    };
  }

  private DoubleConsumer destroy(Tally tally, DoubleConsumer tool) {
    return share -> {
      beginRun(tally, false);
      tool.accept(share);
      endRun(tally);
    };
  }

  private Repair.Tool repair(Tally tally, Repair.Tool tool) {
    return cutoff -> {
      beginRun(tally, true);
      boolean finished = tool.complete(cutoff);
      endRun(tally);
      return finished;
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

  private <X> Crossover<X> crossover(Tally tally, Crossover<X> tool) {
    return new Crossover<>() {
      @Override
      public void survey(List<X> population) {
        responsible().run(() -> tool.survey(population));
      }

      @Override
      public boolean cross(X parent, X mate) {
        beginRun(tally, false);
        boolean born = tool.cross(parent, mate);
        endRun(tally);
        return born;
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
