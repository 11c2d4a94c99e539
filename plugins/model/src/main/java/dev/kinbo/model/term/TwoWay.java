package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Finish;
import dev.kinbo.model.form.Meet;
import dev.kinbo.model.form.Step;
import dev.kinbo.model.lists.ListDraft;
import dev.kinbo.model.lists.ListEdit;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;
import java.util.Optional;
import java.util.function.Function;

/**
 * Running values from both ends of a list, and the value where they meet. A move costs a step for
 * each item moved, whatever the length of the list (Taillard, 1990; Vidal and others, 2014).
 */
public record TwoWay(int width, Step forward, Step backward, Meet meet) implements Form {
  @Override
  public Optional<Form> in(Shape shape) {
    return shape.hasLists() ? Optional.of(this) : Optional.empty();
  }

  @Override
  public boolean can(Talent talent) {
    return talent == Talent.INSERTS;
  }

  @Override
  public long fromScratch(Domain domain, Arrangement solution, int part) {
    Finish finish = (head, list, last) -> meet.value(head, new long[width], list, last, NONE);
    return new Running(width, forward, finish, false).fromScratch(domain, solution, part);
  }

  @Override
  public Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    return store -> new Ends(store, this);
  }

  private static final class Ends extends Evaluator {
    private final Meet meet;
    private final Stepper forward;
    private final Stepper backward;
    private final long[] middle;
    private final int workPerStep;

    Ends(Store store, TwoWay form) {
      super(store, form);
      meet = form.meet;
      forward = new Stepper(store, form.width, form.forward, false);
      backward = new Stepper(store, form.width, form.backward, true);
      middle = new long[form.width];
      workPerStep = 1 + form.width / 8;
    }

    @Override
    public long value(int part) {
      ItemList list = store.part(part);
      return meetAt(list, list.size() - backward.known(part));
    }

    private long meetAt(ItemList list, int position) {
      long[] head = forward.after(list, position);
      long[] tail = backward.after(list, list.size() - position);
      return list.size() == 0
          ? 0
          : meet.value(head, tail, list.part(), forward.last, backward.last);
    }

    @Override
    public long valueAfter(Change change, int index, long ceiling) {
      ListDraft draft = ((ListEdit) change).draft(index);
      if (draft.isEmpty()) {
        return 0;
      }
      long stepsBefore = forward.steps + backward.steps;
      int list = draft.list.part();
      int pieces = draft.pieces();
      long[] head = forward.after(draft.list, draft.headLength);
      long[] tail = backward.after(draft.tail, draft.tail.size() - draft.tailFrom);
      if (pieces > 0) {
        head = forward.continueThrough(head, list, draft.piece(0));
      }
      if (pieces > 1) {
        tail = backward.continueThrough(tail, list, draft.piece(pieces - 1));
      }
      if (pieces > 2) {
        Stepper.copy(head, middle);
        head = middle;
        for (int i = 0; i < draft.piece(1).length(); i++) {
          forward.take(middle, list, draft.piece(1).item(i));
        }
      }
      work += (forward.steps + backward.steps - stepsBefore) * workPerStep;
      return meet.value(head, tail, list, forward.last, backward.last);
    }

    @Override
    public boolean valuesWith(int item, int[] parts, int[] positions, int count, long[] values) {
      for (int index = 0; index < count; index++) {
        values[index] = valueWith(item, parts[index], positions[index]);
      }
      return true;
    }

    private long valueWith(int item, int part, int position) {
      ItemList list = store.part(part);
      Stepper.copy(forward.after(list, position), middle);
      forward.take(middle, part, item);
      long[] tail = backward.after(list, list.size() - position);
      work += workPerStep;
      return meet.value(middle, tail, part, item, backward.last);
    }

    @Override
    public long audit(int part, long expected) {
      for (int position = 0; position <= store.part(part).size(); position++) {
        long value = meetAt(store.part(part), position);
        if (value != expected) {
          return value;
        }
      }
      return expected;
    }

    @Override
    public void leaving(int part, int from, int to) {
      forward.forgetBeyond(part, from);
      backward.forgetBeyond(part, store.part(part).size() - to);
    }
  }
}
