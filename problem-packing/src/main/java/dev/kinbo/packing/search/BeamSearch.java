package dev.kinbo.packing.search;

import dev.kinbo.packing.state.Placements;
import java.util.function.BooleanSupplier;

/** One beam search: places piece after piece, keeping the most promising partial layouts. */
final class BeamSearch {
  private final BeamBox box;
  private final BeamItems items;
  private final int width;
  private final BeamSkyline outline;
  private final BestChildren bestChildren;
  private final ChildScorer scorer;

  /** The {@link BeamChild} that each node was made from, by depth. */
  private final int[][] trail;

  private BeamLevel level;
  private BeamLevel spare;

  BeamSearch(BeamBox box, int pieces, int width) {
    this.box = box;
    this.width = width;
    items = box.items;
    outline = new BeamSkyline(pieces);
    // Some children turn out equal, so more are listed than the beam holds.
    bestChildren = new BestChildren(width + width / 2 + 1);
    scorer = new ChildScorer(box, bestChildren);
    trail = new int[pieces][];
    level = new BeamLevel(items, width);
    spare = new BeamLevel(items, width);
  }

  /** Says whether all pieces were placed. {@code mayGoOn} is asked before each node. */
  boolean run(BooleanSupplier mayGoOn) {
    outline.open(box.width, box.height);
    level.addRoot(outline);
    for (int depth = 0; depth < trail.length; depth++) {
      bestChildren.clear();
      for (int node = 0; node < level.size(); node++) {
        if (!mayGoOn.getAsBoolean()) {
          return false;
        }
        scorer.branch(level, node, trail.length - depth);
      }
      int children = bestChildren.sort();
      if (children == 0) {
        return false;
      }
      descend(depth, children);
    }
    return true;
  }

  private void descend(int depth, int children) {
    BeamLevel parents = level;
    level = spare;
    spare = parents;
    level.clear();
    trail[depth] = new int[Math.min(width, children)];
    for (int rank = 0; rank < children && level.size() < width; rank++) {
      int child = bestChildren.entry(rank);
      int item = BeamChild.item(child);
      parents.unpack(BeamChild.parent(child), outline);
      place(child, reachValley(child));
      if (level.addChild(parents, BeamChild.parent(child), item, box.rewards[item], outline)) {
        trail[depth][level.size() - 1] = child;
      }
    }
  }

  /** Replays the best layout of a run that succeeded. */
  void copyTo(Placements placements) {
    int[] path = new int[trail.length];
    for (int depth = path.length - 1, node = 0; depth >= 0; depth--) {
      path[depth] = trail[depth][node];
      node = BeamChild.parent(path[depth]);
    }
    boolean sideways = box.style.sideways();
    outline.open(box.width, box.height);
    for (int child : path) {
      int item = BeamChild.item(child);
      int valley = reachValley(child);
      long room = outline.width(valley) - items.width[item];
      long x = outline.left(valley) + (BeamChild.atRight(child) ? room : 0);
      long y = outline.level(valley);
      placements.add(items.shape[item], sideways ? y : x, sideways ? x : y);
      place(child, valley);
    }
  }

  /** For each item, how many of the best few nodes lacked it when the run ended. */
  int[] timesLeftOut(int nodes) {
    int[] times = new int[items.count()];
    int[] unplaced = new int[items.count()];
    for (int node = 0; node < Math.min(nodes, level.size()); node++) {
      for (int i = level.unplaced(node, unplaced) - 1; i >= 0; i--) {
        times[unplaced[i]]++;
      }
    }
    return times;
  }

  private int reachValley(int child) {
    for (int closed = 0; closed < BeamChild.closures(child); closed++) {
      outline.close(outline.valley(box.style.valley()));
    }
    return outline.valley(box.style.valley());
  }

  private void place(int child, int valley) {
    int item = BeamChild.item(child);
    outline.place(
        valley, items.width[item], items.height[item], BeamChild.atRight(child), box.tolerance);
  }
}
