package dev.kinbo.setpartition.util;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;

/** Whether the user asks for the least total or the greatest, in either spelling. */
public enum Direction {
  AUTO,
  MIN,
  MAX,
  MINIMIZE,
  MAXIMIZE;

  public static final Parameter<Direction> PARAMETER =
      Parameter.choice(
          "sense", AUTO, "Whether to seek the least total or the greatest; auto follows the file");

  public static boolean maximizes(Settings settings, boolean fileMaximizes) {
    Direction chosen = settings.get(PARAMETER);
    return chosen == AUTO ? fileMaximizes : chosen == MAX || chosen == MAXIMIZE;
  }
}
