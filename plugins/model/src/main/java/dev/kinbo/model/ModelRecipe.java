package dev.kinbo.model;

import dev.kinbo.api.problem.Recipe;
import dev.kinbo.model.cost.NamedTerm;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Traits;
import dev.kinbo.model.term.Form;
import dev.kinbo.model.term.Form.Talent;
import java.util.ArrayList;
import java.util.List;

/** How a model is searched by default: as its shape says, with what holds for every shape. */
final class ModelRecipe {
  /** With more items than about this, a descent in random order mostly waits for memory. */
  private static final int MOST_ITEMS_IN_CACHE = 5000;

  private ModelRecipe() {}

  static Recipe of(Model model, boolean hasPins) {
    Domain domain = model.domain;
    Traits traits = traitsOf(model, hasPins);
    Recipe own = domain.shape().recipe(traits);
    List<String> neighborhoods = new ArrayList<>(own.neighborhoods());
    if (domain.optionalPrices().findAny().isPresent()) {
      neighborhoods.add(0, "add-drop");
    }
    Recipe recipe =
        new Recipe(own.strategy(), neighborhoods, own.settings())
            .with("start", "greedy")
            // A deep drop takes the weights below what the constraints are worth, where items can
            // regroup.
            .with("weighting.raise", 0.1)
            .with("weighting.lower", 0.7)
            .with("weighting.kick-after", 5);
    if (traits.near() && domain.items() > MOST_ITEMS_IN_CACHE) {
      recipe = recipe.with("descent.order", "sweep");
    }
    return traits.blindInsertion()
        ? recipe.with("kick", "random-moves").with("shake", "random-moves")
        : recipe;
  }

  private static Traits traitsOf(Model model, boolean hasPins) {
    List<Form> forms = model.terms.stream().map(NamedTerm::form).toList();
    return new Traits(
        model.nearness != null,
        hasPins,
        forms.stream().anyMatch(form -> form.can(Talent.SWAPS)),
        forms.stream().anyMatch(form -> form.can(Talent.INSERTS)),
        forms.stream().anyMatch(form -> form.needsAllItems(model.domain.shape())),
        model.terms.stream()
            .anyMatch(term -> term.isConstraint() && !term.form().can(Talent.SWAPS)));
  }
}
