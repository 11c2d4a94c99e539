package dev.kinbo.sheets.format;

import dev.kinbo.api.Parameter;
import java.math.BigDecimal;

/** The problem's parameters. The format reads them, since the stock table lies beside its file. */
public final class SheetSettings {
  public static final Parameter<String> SHEET =
      Parameter.text("sheet", "", "The sheets' width and length, as in 1220x2440");
  public static final Parameter<String> STOCK =
      Parameter.text("stock", "", "A table of sheets, with counts and prices, beside the cut list");
  public static final Parameter<Boolean> ROTATE =
      Parameter.flag("rotate", false, "Let pieces turn by a quarter, unless their row says no");
  public static final Parameter<BigDecimal> KERF =
      Parameter.decimal("kerf", BigDecimal.ZERO, "The width of a cut");
  public static final Parameter<BigDecimal> MARGIN =
      Parameter.decimal("margin", BigDecimal.ZERO, "The border left free along all four edges");

  private SheetSettings() {}
}
