package dev.kinbo.packing.format;

import dev.kinbo.packing.cutlist.PartKey;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A placement as users see it: by name, in the user's units, with the size as placed. */
public record PlacedPiece(
    String id,
    BigDecimal x,
    BigDecimal y,
    BigDecimal width,
    BigDecimal height,
    @Nullable Boolean rotated) {

  public static PlacedPiece of(PackingInstance instance, Placement piece) {
    return new PlacedPiece(
        instance.parts().get(piece.part()).name(),
        instance.toDecimal(piece.x()),
        instance.toDecimal(piece.y()),
        instance.toDecimal(instance.width(piece.part(), piece.rotated())),
        instance.toDecimal(instance.height(piece.part(), piece.rotated())),
        piece.rotated());
  }

  /** A file need not say so of a piece that is not turned. */
  @Override
  public Boolean rotated() {
    return Boolean.TRUE.equals(rotated);
  }

  PartKey key() {
    return PartKey.ofPlaced(id, width, height, rotated());
  }
}
