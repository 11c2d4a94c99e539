package dev.kinbo.engine.input;

import dev.kinbo.api.io.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** Finds the headings that hold a column's name among other words, and judges those words. */
final class WordMatcher {
  /** How well a heading fits a column, from best to worst. */
  enum Fit {
    /** The user said so. */
    CHOSEN,
    EXACT,
    /** The other words do not change the meaning: "Qty required", "length_mm", "stop_lat". */
    SOUND,
    /** The name comes last, and other words may narrow it: "Max length". */
    NARROWED,
    /** The heading is probably about something else: "Length tolerance". */
    MENTIONED
  }

  /**
   * A heading that may serve as a column.
   *
   * @param spelling the place of the spelling that it holds, among the column's
   * @param others its words that may change the meaning
   */
  record Candidate(int column, int cell, int spelling, Fit fit, List<String> others) {}

  /** A longer cell is a sentence. */
  private static final int MOST_WORDS = 6;

  private static final Set<String> THINGS = Set.of("part", "piece", "item", "job", "task", "order");
  private static final Set<String> AFTER_ANY =
      Set.of("required", "req", "reqd", "needed", "ordered", "wanted", "allowed", "deg", "degrees");
  private static final Set<String> AFTER_A_THING = Set.of("name", "id", "no", "nr", "number");
  private static final Set<String> BEFORE_A_COUNT =
      Set.of("number", "num", "no", "nr", "of", "required", "req");

  private final List<List<String>> spellings;

  /** What the rows may be called, as in "stop_lat". */
  private final Set<String> things = new HashSet<>(THINGS);

  /** The spellings are the keys of each column's headers. */
  WordMatcher(List<List<String>> spellings) {
    this.spellings = spellings;
    for (int column = 0; column < spellings.size(); column++) {
      if (namesThings(column)) {
        things.addAll(spellings.get(column));
      }
    }
  }

  static boolean isName(List<String> spellings) {
    return spellings.contains("name") || spellings.contains("id");
  }

  static boolean isCount(List<String> spellings) {
    return !Collections.disjoint(spellings, List.of("quantity", "qty", "count", "copies"));
  }

  /** The candidates among the free cells for the open columns, the best first. */
  List<Candidate> candidates(List<String> cells, IntPredicate isFree, IntPredicate isOpen) {
    List<Candidate> found = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      List<String> words = isFree.test(cell) ? Headings.words(cells.get(cell)) : List.of();
      for (int column = 0; column < spellings.size(); column++) {
        if (words.size() > 1 && words.size() <= MOST_WORDS && isOpen.test(column)) {
          addSpans(words, cell, column, found);
        }
      }
    }
    return withFamilies(found).stream()
        .sorted(Comparator.comparing(Candidate::fit).thenComparingInt(Candidate::spelling))
        .toList();
  }

  private void addSpans(List<String> words, int cell, int column, List<Candidate> found) {
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        int spelling = spellings.get(column).indexOf(String.join("", words.subList(from, to)));
        if (spelling >= 0) {
          List<String> others = new ArrayList<>(words.subList(0, from));
          others.removeIf(word -> isHarmlessBefore(word, column));
          int before = others.size();
          words.subList(to, words.size()).stream()
              .filter(word -> !isHarmlessAfter(word, column))
              .forEach(others::add);
          Fit fit =
              others.isEmpty() ? Fit.SOUND : others.size() == before ? Fit.NARROWED : Fit.MENTIONED;
          found.add(new Candidate(column, cell, spelling, fit, others));
        }
      }
    }
  }

  /** Words that several columns share, as in "Center X" and "Center Y", are harmless too. */
  private static List<Candidate> withFamilies(List<Candidate> found) {
    Map<List<String>, Set<Integer>> families = new HashMap<>();
    for (Candidate each : found) {
      families.computeIfAbsent(each.others, others -> new HashSet<>()).add(each.column);
    }
    return found.stream()
        .map(
            each ->
                families.getOrDefault(each.others, Set.of()).size() > 1
                    ? new Candidate(each.column, each.cell, each.spelling, Fit.SOUND, each.others)
                    : each)
        .toList();
  }

  private boolean isHarmlessBefore(String word, int column) {
    return things.contains(word)
        || (isCount(spellings.get(column)) && BEFORE_A_COUNT.contains(word));
  }

  private boolean isHarmlessAfter(String word, int column) {
    return AFTER_ANY.contains(word)
        || Unit.named(word).isPresent()
        || Measure.isNoUnit(word)
        || (namesThings(column) && AFTER_A_THING.contains(word));
  }

  /** A format's first column is commonly the one that says which thing a row is about. */
  private boolean namesThings(int column) {
    return column == 0 || isName(spellings.get(column));
  }
}
