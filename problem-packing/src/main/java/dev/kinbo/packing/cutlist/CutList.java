package dev.kinbo.packing.cutlist;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Source;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The parts that a file asks for, of which there is at least one.
 *
 * @param unit that of the parts' sizes, or "" if the file states none
 * @param stockWidth what a benchmark file gives as the width of its stock, or else 0
 */
public record CutList(List<Part> parts, String unit, BigDecimal stockWidth) {
  public static final int MAX_PIECES = 1_000_000;

  /** The width in a table of parts, or of the stock for them. */
  public static final Column WIDTH = Column.required("width", "w", "breadth");

  private static final int MOST_LISTED = 8;
  private static final String ITEMS_ENDING = "items.csv";

  public CutList {
    parts = List.copyOf(parts);
  }

  /** PackingSolver gives the stock of {@code X_items.csv} in the {@code X_bins.csv} beside it. */
  public static Optional<Source> binsBeside(Source items) {
    String name = items.name();
    return name.endsWith(ITEMS_ENDING)
        ? items.sibling(name.substring(0, name.length() - ITEMS_ENDING.length()) + "bins.csv")
        : Optional.empty();
  }

  /** Each material once, in order of first mention. */
  public List<Material> materials() {
    return parts.stream().map(Part::material).distinct().toList();
  }

  /** The materials as messages list them. */
  public String describeMaterials() {
    return Names.some(
        materials().stream()
            .map(each -> each.equals(Material.UNSTATED) ? "none given" : each.describe())
            .toList(),
        MOST_LISTED);
  }
}
