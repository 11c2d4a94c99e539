package dev.kinbo.launcher.report;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.engine.Result;

/** Finds out whether a problem draws anything for a solution, and keeps none of it. */
public final class ShapeProbe implements Canvas {
  private boolean drawn;

  private ShapeProbe() {}

  public static <X> boolean findsAny(Result<X> result) {
    ShapeProbe probe = new ShapeProbe();
    result.task().draw(result.solution(), probe);
    return probe.drawn;
  }

  @Override
  public void box(double x, double y, double width, double height, int color, String label) {
    drawn = true;
  }

  @Override
  public void dot(double x, double y, String label) {
    drawn = true;
  }

  @Override
  public void line(double[] x, double[] y, int color) {
    drawn = true;
  }

  @Override
  public void caption(String text) {
    drawn = true;
  }
}
