package dev.kinbo.model.io;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.JsonRecords;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes solutions in the labels of a model's items, and reads them back. */
public final class SolutionLabels {
  private static final String LEFT_OUT = "leftOut";

  /** A solution as it is saved, under the name of its shape. */
  record Saved(
      @Nullable List<String> order,
      @Nullable List<List<String>> groups,
      @Nullable List<List<String>> sequences) {
    @Nullable List<List<String>> partsOf(Shape shape) {
      if (shape.placesArePositions()) {
        return order == null ? null : List.of(order);
      }
      return shape.hasLists() ? sequences : groups;
    }
  }

  private final Domain domain;
  private final Map<String, Integer> itemsByLabel = new HashMap<>();

  /** Is told of each label that the model lacks. If null, such a label is an error. */
  private final @Nullable Consumer<String> strangers;

  public SolutionLabels(Domain domain) {
    this(domain, null);
  }

  private SolutionLabels(Domain domain, @Nullable Consumer<String> strangers) {
    this.domain = domain;
    this.strangers = strangers;
  }

  /** A reader that passes over the items and parts that the model lacks. */
  static SolutionLabels forgiving(Domain domain, Consumer<String> strangers) {
    return new SolutionLabels(domain, strangers);
  }

  boolean forgives() {
    return strangers != null;
  }

  private String key() {
    return domain.shape().name();
  }

  public Map<String, Object> toJson(Arrangement solution) {
    List<List<Object>> parts =
        IntStream.range(0, solution.parts())
            .mapToObj(part -> domain.labelsOf(solution.part(part).toArray()))
            .toList();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(key(), domain.shape().placesArePositions() ? parts.get(0) : parts);
    int[] leftOut = domain.leftOutOf(solution);
    if (leftOut.length > 0) {
      json.put(LEFT_OUT, domain.labelsOf(leftOut));
    }
    return json;
  }

  public int[][] fromJson(Map<String, Object> json) {
    List<List<String>> parts = JsonRecords.bind(json, Saved.class).partsOf(domain.shape());
    if (parts == null) {
      throw new InputException("the JSON has no '" + key() + "'.");
    }
    if (parts.size() > domain.parts() && !forgives()) {
      throw new InputException(
          "it has %d %s, and the instance allows %d."
              .formatted(parts.size(), key(), domain.parts()));
    }
    BitSet seen = new BitSet();
    return parts.stream()
        .limit(domain.parts())
        .map(
            part ->
                part.stream()
                    .mapToInt(label -> itemOf(label, seen, InputException::new))
                    .filter(item -> item != Items.NONE)
                    .toArray())
        .toArray(int[][]::new);
  }

  /**
   * The item with a label, which is added to those seen so far and must not be among them. If it is
   * forgiven, {@link Items#NONE}.
   */
  int itemOf(String label, BitSet seen, Function<String, InputException> error) {
    if (itemsByLabel.isEmpty()) {
      IntStream.range(0, domain.items())
          .forEach(item -> itemsByLabel.put(domain.labelOf(item).toString(), item));
    }
    Integer item = itemsByLabel.get(label);
    if (item == null && strangers != null) {
      strangers.accept(label);
      return Items.NONE;
    }
    if (item == null) {
      throw error.apply(
          "the instance has no item '" + label + "'. Remove it, or give the right instance.");
    }
    if (seen.get(item)) {
      throw error.apply("the item '" + label + "' stands twice. Remove one.");
    }
    seen.set(item);
    return item;
  }
}
