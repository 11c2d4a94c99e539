package dev.kinbo.packing.strip;

import dev.kinbo.api.InputException;
import dev.kinbo.packing.cutlist.CutList;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.cutlist.Scale;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * Parts to place in a strip. Immutable.
 *
 * <p>Every {@code long} length counts units of the {@link #scale}, so decimals are exact.
 */
public final class PackingInstance {
  /** No length, nor all pieces laid end to end, exceeds this: a few can be added in a long. */
  public static final long MAX_LENGTH = 1_000_000_000_000_000_000L;

  private static final int MAX_SCALE = 18;

  private final List<Part> parts;
  private final Strip strip;
  private final int pieces;
  private final Scale scale;
  private final long[] widths;
  private final long[] heights;
  private final long stripWidth;
  private final long kerf;
  private final long margin;

  /**
   * Makes an instance. Whether each part fits is checked when it is solved, once the parameters are
   * known.
   *
   * @throws InputException if a size or quantity is not positive, or too large
   */
  public PackingInstance(List<Part> parts, Strip strip) {
    this.parts = List.copyOf(parts);
    this.strip = strip;
    pieces = countPieces(parts);
    scale = commonScale(parts, strip);
    requireExactSums();
    widths = parts.stream().mapToLong(part -> scale.toUnits(part.width())).toArray();
    heights = parts.stream().mapToLong(part -> scale.toUnits(part.height())).toArray();
    stripWidth = scale.toUnits(strip.width());
    kerf = scale.toUnits(strip.kerf());
    margin = scale.toUnits(strip.margin());
  }

  public List<Part> parts() {
    return parts;
  }

  public Strip strip() {
    return strip;
  }

  /** The sum of the quantities. */
  public int pieces() {
    return pieces;
  }

  public Scale scale() {
    return scale;
  }

  public long stripWidth() {
    return stripWidth;
  }

  public long kerf() {
    return kerf;
  }

  public long margin() {
    return margin;
  }

  /** A part's size across the strip, as placed. */
  public long width(int part, boolean rotated) {
    return rotated ? heights[part] : widths[part];
  }

  /** A part's size along the strip, as placed. */
  public long height(int part, boolean rotated) {
    return width(part, !rotated);
  }

  public boolean mayRotate(int part) {
    return switch (parts.get(part).rotation()) {
      case ALLOWED -> true;
      case FORBIDDEN -> false;
      case UNSTATED -> strip.rotate();
    };
  }

  /** Whether a part fits between the margins this way round, allowed or not. */
  public boolean fits(int part, boolean rotated) {
    return width(part, rotated) <= stripWidth - 2 * margin;
  }

  /** A length in the user's units, with no trailing zeros. */
  public BigDecimal toDecimal(long length) {
    return scale.toDecimal(length);
  }

  private static int countPieces(List<Part> parts) {
    long pieces = 0;
    for (Part part : parts) {
      if (part.width().signum() <= 0 || part.height().signum() <= 0 || part.quantity() <= 0) {
        throw new InputException("The " + part.describe() + " needs a size and quantity above 0.");
      }
      pieces += part.quantity();
    }
    if (pieces == 0) {
      throw new InputException("The list of pieces is empty: there is nothing to pack.");
    }
    if (pieces > CutList.MAX_PIECES) {
      throw new InputException(
          "There are "
              + pieces
              + " pieces, and the limit is "
              + CutList.MAX_PIECES
              + ". Split the job.");
    }
    return (int) pieces;
  }

  private static Scale commonScale(List<Part> parts, Strip strip) {
    List<BigDecimal> ofStrip = List.of(strip.width(), strip.kerf(), strip.margin());
    if (ofStrip.stream().anyMatch(length -> length.signum() < 0)) {
      throw new InputException("The strip's width, kerf and margin cannot be negative.");
    }
    Stream<BigDecimal> sides =
        parts.stream().flatMap(part -> Stream.of(part.width(), part.height()));
    return Scale.of(Stream.concat(ofStrip.stream(), sides));
  }

  private void requireExactSums() {
    BigDecimal total = strip.width().add(strip.margin()).add(strip.margin());
    for (Part part : parts) {
      BigDecimal longSide = part.width().max(part.height()).add(strip.kerf());
      total = total.add(longSide.multiply(BigDecimal.valueOf(part.quantity())));
    }
    int decimals = scale.decimals();
    if (decimals > MAX_SCALE || total.compareTo(BigDecimal.valueOf(MAX_LENGTH, decimals)) > 0) {
      throw new InputException(
          "The sizes are too large to add up exactly with "
              + decimals
              + " decimals: laid end to end they need more than 18 digits. Round them, or use a"
              + " larger unit.");
    }
  }
}
