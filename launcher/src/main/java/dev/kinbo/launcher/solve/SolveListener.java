package dev.kinbo.launcher.solve;

import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Result;
import dev.kinbo.launcher.job.Islands;
import dev.kinbo.launcher.process.Interruption;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Passes the progress of a solve to each part of the command that follows it. */
final class SolveListener<X> implements Listener<X> {
  private final ProgressDisplay<X> display;
  private final ResultSaver<X> saver;
  private final Islands<X> islands;
  private final Interruption interruption;
  private final ToDoubleFunction<Result<X>> writingTime;

  /** Estimated once, from the first solution. Negative until then. */
  private double writingSeconds = -1;

  SolveListener(
      ProgressDisplay<X> display,
      ResultSaver<X> saver,
      Islands<X> islands,
      Interruption interruption,
      ToDoubleFunction<Result<X>> writingTime) {
    this.display = display;
    this.saver = saver;
    this.islands = islands;
    this.interruption = interruption;
    this.writingTime = writingTime;
  }

  @Override
  public void onProgress(Result<X> soFar) {
    interruption.expectOutput();
    display.onProgress(soFar);
    saver.onProgress(soFar);
    if (writingSeconds < 0) {
      writingSeconds = writingTime.applyAsDouble(soFar);
    }
    islands.onProgress(soFar);
  }

  @Override
  public void onWarning(String message) {
    display.onWarning(message);
  }

  @Override
  public double secondsToReserve() {
    return Math.max(0, writingSeconds);
  }

  @Override
  public boolean expectsOffers() {
    return islands.expectsOffers();
  }

  @Override
  public List<String> notes() {
    return islands.notes();
  }
}
