package dev.kinbo.model.groups;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Packed;
import dev.kinbo.model.store.Store;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The groups of one thread's solution. */
public final class GroupStore extends Store {
  public GroupStore(Domain domain, Watcher watcher) {
    super(domain, watcher);
  }

  /** Moves an item to a group, or out with {@link Items#NONE}, in constant time. */
  void assign(int item, int group) {
    int former = partOf(item);
    journal().record(Packed.of(item, former + 1, 0));
    if (former != NONE) {
      int position = positionOf[item];
      watcher.leaving(former, position, position + 1);
      positionOf[part(former).fillFromEnd(position)] = position;
      noteUse(former);
    }
    setPart(item, group);
    if (group != NONE) {
      positionOf[item] = part(group).size();
      part(group).add(item);
      noteUse(group);
      watcher.entered(group, positionOf[item], positionOf[item] + 1);
    }
  }

  @Override
  public void replaceAll(int[][] groups) {
    int[] groupOf = new int[domain().items()];
    Arrays.fill(groupOf, NONE);
    for (int group = 0; group < groups.length; group++) {
      for (int item : groups[group]) {
        groupOf[item] = group;
      }
    }
    IntStream.range(0, groupOf.length)
        .filter(item -> groupOf[item] != partOf(item))
        .forEach(item -> assign(item, groupOf[item]));
  }

  @Override
  protected void undo(long entry) {
    assign(Packed.first(entry), Packed.second(entry) - 1);
  }
}
