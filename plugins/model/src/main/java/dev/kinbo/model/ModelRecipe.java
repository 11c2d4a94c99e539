package dev.kinbo.model;

import dev.kinbo.api.problem.Recipe;
import dev.kinbo.model.cost.Form;
import dev.kinbo.model.cost.Pairs;
import dev.kinbo.model.cost.Pricing;
import dev.kinbo.model.cost.WholeSolution;
import dev.kinbo.model.store.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How a model is searched by default: by the moves that its forms price cheaply, and by what suits
 * its shape.
 */
record ModelRecipe(Model model, boolean hasPins) {
  /** With more items than about this, a descent in random order mostly waits for memory. */
  private static final int MOST_ITEMS_IN_CACHE = 5000;

  Recipe recipe() {
    List<String> neighborhoods = new ArrayList<>(neighborhoods());
    if (IntStream.range(0, model.dimensions.items())
        .anyMatch(item -> model.priceOf(item) != Pricing.MANDATORY)) {
      neighborhoods.add(0, "add-drop");
    }
    Recipe recipe =
        new Recipe(
                "auto", neighborhoods, Map.of("start", "greedy", "auto.contenders", contenders()))
            // A deep drop takes the weights below what the constraints are worth, where items can
            // regroup.
            .with("weighting.raise", 0.1)
            .with("weighting.lower", 0.7)
            .with("weighting.kick-after", 5);
    if (model.dimensions.shape() == Shape.SEQUENCES && model.nearness != null) {
      // The others succeed as often here, but mostly by undoing what the acceptance rule let in.
      recipe =
          recipe
              .with("lns.destroys", "string")
              .with("lns.repairs", "greedy")
              .with("lns.divide-by", "regions");
      // Whole lists take shape only while many small steps are accepted.
      recipe = recipe.with("annealing.first-share", 0.3).with("annealing.last-share", 0.01);
    }
    if (model.nearness != null && model.dimensions.items() > MOST_ITEMS_IN_CACHE) {
      recipe = recipe.with("descent.order", "sweep");
    }
    return insertionIsBlind()
        ? recipe.with("kick", "random-moves").with("shake", "random-moves")
        : recipe;
  }

  /** The strategies for auto to race, the one that wins most often on such models first. */
  private String contenders() {
    boolean pairs = favors(Form.Favors.SWAPS);
    return switch (model.dimensions.shape()) {
      case ORDER -> pairs ? "tabu,annealing" : listContenders(favors(Form.Favors.INSERTS));
      case GROUPS -> constrainsParts() ? "weighting,annealing,lns,tabu" : "annealing,tabu,lns";
      case SEQUENCES -> listContenders(model.nearness != null);
    };
  }

  /** Where insertion is cheap, lns is so far ahead that a race could only lose time, or err. */
  private String listContenders(boolean cheapInsertion) {
    return insertionIsBlind() ? "annealing,ils,tabu" : cheapInsertion ? "lns" : "lns,annealing,ils";
  }

  private List<String> neighborhoods() {
    return switch (model.dimensions.shape()) {
      case GROUPS ->
          favors(Form.Favors.SWAPS) && !constrainsParts()
              ? List.of("shift")
              : List.of("shift", "swap", "ejection-chain");
      case SEQUENCES ->
          List.of("insert", "swap", "exchange-tails", "reversal", "block-move", "exchange-strings");
      case ORDER -> {
        if (favors(Form.Favors.SWAPS)) {
          yield List.of("swap");
        }
        // Only a swap takes an item past a pinned one.
        yield favors(Form.Favors.INSERTS) && model.nearness == null && !hasPins
            ? List.of("insert")
            : List.of("insert", "swap", "reversal", "block-move");
      }
    };
  }

  /** Whether a term needs every item, and so cannot guide the insertion of several. */
  private boolean insertionIsBlind() {
    return model.terms.stream().anyMatch(term -> term.form() instanceof WholeSolution)
        || (model.dimensions.shape() == Shape.ORDER && favors(Form.Favors.SWAPS));
  }

  private boolean constrainsParts() {
    return model.terms.stream()
        .anyMatch(term -> term.isConstraint() && !(term.form() instanceof Pairs));
  }

  private boolean favors(Form.Favors moves) {
    return model.terms.stream().anyMatch(term -> term.form().favors() == moves);
  }
}
