package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.Splitter;
import java.util.Objects;

/** The state of a model that decides sequences. */
public final class SequenceState extends ListState {
  SequenceState(ModelSpace space) {
    super(space);
  }

  /** Leaves out a range of a list at once, with no proposal. A frozen list stays as it is. */
  public void removeRange(int list, int from, int to) {
    Objects.checkFromToIndex(from, to, store.part(list).size());
    if (confinement.mayChange(list)) {
      lists.remove(list, from, to);
    }
  }

  /** Divides the solution into regions of neighboring lists, which threads can improve apart. */
  public Splitter<Solution> splitter() {
    return new RegionSplitter(this);
  }

  @Override
  boolean mayRearrange(int from, int to) {
    return true;
  }

  @Override
  boolean mayInsert(int item, int list, int position) {
    return pinOf(item) == NONE || pinOf(item) == list;
  }
}
