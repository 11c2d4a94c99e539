package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.GroupFinish;
import dev.kinbo.model.form.GroupStep;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.groups.GroupChain;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Store;
import java.util.Optional;
import java.util.function.Function;

/** A few values that change as items join and leave a group. A move costs a step for each. */
public record RunningGroup(int width, GroupStep step, GroupFinish finish) implements Form {
  @Override
  public Optional<Form> in(Shape shape) {
    return !shape.hasLists() ? Optional.of(this) : Optional.empty();
  }

  @Override
  public long fromScratch(Domain domain, Arrangement solution, int part) {
    Items group = solution.part(part);
    long[] values = new long[width];
    for (int position = 0; position < group.size(); position++) {
      step.take(values, part, group.get(position), 1);
    }
    return finish.value(values, part);
  }

  @Override
  public Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    return store -> new Values(store, this);
  }

  private static final class Values extends Evaluator {
    private final RunningGroup form;
    private final long[][] values;
    private final long[] trial;

    Values(Store store, RunningGroup form) {
      super(store, form);
      this.form = form;
      values = new long[store.parts()][form.width];
      trial = new long[form.width];
    }

    @Override
    public long value(int part) {
      return form.finish.value(values[part], part);
    }

    @Override
    public long valueAfter(Change change, int index, long ceiling) {
      GroupChain chain = (GroupChain) change;
      int group = chain.part(index);
      Stepper.copy(values[group], trial);
      if (chain.leaving(index) != NONE) {
        form.step.take(trial, group, chain.leaving(index), -1);
      }
      if (chain.joining(index) != NONE) {
        form.step.take(trial, group, chain.joining(index), 1);
      }
      work += form.width / 8;
      return form.finish.value(trial, group);
    }

    @Override
    public void leaving(int part, int from, int to) {
      form.step.take(values[part], part, store.part(part).get(from), -1);
    }

    @Override
    public void entered(int part, int from, int to) {
      form.step.take(values[part], part, store.part(part).get(from), 1);
    }
  }
}
