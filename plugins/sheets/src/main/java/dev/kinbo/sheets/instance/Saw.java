package dev.kinbo.sheets.instance;

import java.math.BigDecimal;

/**
 * What cutting takes from a sheet, in the user's units.
 *
 * @param kerf the width of a cut
 * @param margin the border left free along all four edges
 */
public record Saw(BigDecimal kerf, BigDecimal margin) {}
