package dev.kinbo.sheets.search;

import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout;
import java.util.List;

/** Layouts as trees of cuts, searched by the engine's lns. */
public record SheetsSpace(SheetsInstance instance, long bound) implements SearchSpace<Layout> {
  /** Steps for each piece that the offcut may stand still at the bound. More find larger ones. */
  private static final int PATIENCE_PER_PIECE = 1000;

  @Override
  public State<Layout> newState() {
    SheetsState state = new SheetsState(instance, bound);
    state.load(new Layout(List.of()));
    return state;
  }

  @Override
  public Recipe recipe(int worker) {
    return Recipe.of("lns").with("start", "largest-first").with("accept", "late-acceptance");
  }

  @Override
  public long patienceAtBound() {
    return (long) PATIENCE_PER_PIECE * Math.min(100, instance.pieces());
  }
}
