package dev.kinbo.engine.run;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Repair;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One thread's tallies. A kick only pays through the descent after it, so an operator that is no
 * neighborhood gains whatever the best solution gains in the rest of its iteration.
 */
final class OperatorTallies {
  private final Map<Operator<?>, Tally> tallies =
      Collections.synchronizedMap(new LinkedHashMap<>());
  private final IterationCounter counter;

  /** The operator that ran last in this iteration, and the destroy before it if it is a repair. */
  private @Nullable Tally latest;

  private @Nullable Tally partner;

  OperatorTallies(IterationCounter counter) {
    this.counter = counter;
  }

  Tally of(Operator<?> operator) {
    return tallies.computeIfAbsent(operator, unused -> new Tally());
  }

  boolean isBound(Operator<?> operator) {
    Tally tally = tallies.get(operator);
    return tally != null && tally.bound;
  }

  /** In the order of first use. */
  Map<Operator<?>, Tally> all() {
    synchronized (tallies) {
      return new LinkedHashMap<>(tallies);
    }
  }

  void endIteration() {
    latest = null;
  }

  void credit(double gain) {
    if (latest != null) {
      latest.gain += gain;
      if (partner != null) {
        partner.gain += gain;
      }
    }
  }

  /** An operator's tool, wrapped so that its runs are counted if it is of a kind that is shown. */
  @SuppressWarnings("unchecked") // Each kind has one type of tool.
  <T> T counting(Operator<T> operator, T tool) {
    if (operator instanceof Perturbation || operator instanceof Construction) {
      return (T) countRuns(bind(operator), (Runnable) tool);
    } else if (operator instanceof Destroy) {
      return (T) countDestroys(bind(operator), (DoubleConsumer) tool);
    } else if (operator instanceof Repair) {
      return (T) countRepairs(bind(operator), (Repair.Tool) tool);
    } else if (operator instanceof Recombination) {
      return (T) countCrossings(bind(operator), (Crossover<?>) tool);
    }
    return tool;
  }

  Tally bind(Operator<?> operator) {
    Tally tally = of(operator);
    tally.bound = true;
    return tally;
  }

  private Runnable countRuns(Tally tally, Runnable tool) {
    return () -> {
      long before = begin(tally, null);
      tool.run();
      end(tally, before);
    };
  }

  private DoubleConsumer countDestroys(Tally tally, DoubleConsumer tool) {
    return share -> {
      long before = begin(tally, null);
      tool.accept(share);
      end(tally, before);
    };
  }

  private Repair.Tool countRepairs(Tally tally, Repair.Tool tool) {
    return cutoff -> {
      long before = begin(tally, tally.equals(latest) ? partner : latest);
      boolean finished = tool.complete(cutoff);
      end(tally, before);
      return finished;
    };
  }

  private <X> Crossover<X> countCrossings(Tally tally, Crossover<X> tool) {
    return new Crossover<>() {
      @Override
      public void survey(List<X> population) {
        tool.survey(population);
      }

      @Override
      public boolean cross(X parent, X mate) {
        long before = begin(tally, null);
        boolean born = tool.cross(parent, mate);
        end(tally, before);
        return born;
      }
    };
  }

  private long begin(Tally tally, @Nullable Tally with) {
    latest = tally;
    partner = with;
    tally.uses++;
    return counter.work();
  }

  private void end(Tally tally, long workBefore) {
    tally.otherWork += 1 + counter.work() - workBefore;
  }
}
