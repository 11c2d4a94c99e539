package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Finish;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Step;
import dev.kinbo.model.lists.ListDraft;
import dev.kinbo.model.lists.ListEdit;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;
import java.util.Optional;
import java.util.function.Function;

/**
 * A few values that change with each item of a list. A move costs a step for each item from the
 * first change on.
 *
 * @param neverFalls whether no list's value is below that of its head, so that pricing may give up
 */
public record Running(int width, Step step, Finish finish, boolean neverFalls) implements Form {
  @Override
  public Optional<Form> in(Shape shape) {
    return shape.hasLists() ? Optional.of(this) : Optional.empty();
  }

  @Override
  public boolean can(Talent talent) {
    return talent == Talent.GIVES_UP && neverFalls;
  }

  @Override
  public Optional<Form> neverFalling() {
    return Optional.of(new Running(width, step, finish, true));
  }

  @Override
  public long fromScratch(Domain domain, Arrangement solution, int part) {
    Items list = solution.part(part);
    long[] values = new long[width];
    int last = NONE;
    for (int position = 0; position < list.size(); position++) {
      step.take(values, part, last, list.get(position));
      last = list.get(position);
    }
    return finish.value(values, part, last);
  }

  @Override
  public Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    return store -> new Heads(store, this);
  }

  private static final class Heads extends Evaluator {
    /** The steps between two looks at the ceiling. More look less often, and give up later. */
    private static final int STEPS_PER_LOOK = 4;

    private final Running form;
    private final Stepper forward;
    private final long[] values;

    Heads(Store store, Running form) {
      super(store, form);
      this.form = form;
      forward = new Stepper(store, form.width, form.step, false);
      values = new long[form.width];
    }

    @Override
    public long value(int part) {
      long value = valueOfHead(store.part(part), store.part(part).size());
      if (form.neverFalls && value < 0) {
        throw new IllegalStateException("it is said never to fall, but is " + value);
      }
      return value;
    }

    private long valueOfHead(ItemList list, int length) {
      return length == 0
          ? 0
          : form.finish.value(forward.after(list, length), list.part(), forward.last);
    }

    @Override
    public long valueAfter(Change change, int index, long ceiling) {
      ListDraft draft = ((ListEdit) change).draft(index);
      if (draft.isEmpty()) {
        return 0;
      }
      long stepsBefore = forward.steps;
      long value = run(draft, draft.list.part(), ceiling);
      work += (forward.steps - stepsBefore) * (1 + form.width / 8) / 2;
      return value;
    }

    private long run(ListDraft draft, int list, long ceiling) {
      long[] head = forward.after(draft.list, draft.headLength);
      Stepper.copy(
          draft.pieces() == 0 ? head : forward.continueThrough(head, list, draft.piece(0)), values);
      for (int index = 1; index < draft.pieces(); index++) {
        ListDraft.Piece piece = draft.piece(index);
        for (int i = 0; i < piece.length(); i++) {
          forward.take(values, list, piece.item(i));
        }
      }
      for (int position = draft.tailFrom; position < draft.tail.size(); position++) {
        forward.take(values, list, draft.tail.get(position));
        if (ceiling != GAVE_UP
            && position % STEPS_PER_LOOK == 0
            && form.finish.value(values, list, forward.last) >= ceiling) {
          return GAVE_UP;
        }
      }
      return form.finish.value(values, list, forward.last);
    }

    @Override
    public long audit(int part, long expected) {
      ItemList list = store.part(part);
      for (int length = 1; form.neverFalls && length < list.size(); length++) {
        if (valueOfHead(list, length) > expected || valueOfHead(list, length) < 0) {
          throw new IllegalStateException(
              "it is said never to fall, but is %d after %d items and %d at the end"
                  .formatted(valueOfHead(list, length), length, expected));
        }
      }
      return value(part);
    }

    @Override
    public void leaving(int part, int from, int to) {
      forward.forgetBeyond(part, from);
    }
  }
}
