package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

/** The state of a model that decides sequences. */
public final class SequenceState extends ListState {
  SequenceState(ModelSpace space) {
    super(space);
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
