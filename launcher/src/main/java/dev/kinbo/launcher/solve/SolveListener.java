package dev.kinbo.launcher.solve;

import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Result;
import dev.kinbo.launcher.job.Islands;
import dev.kinbo.launcher.process.Interruption;
import java.util.List;

/** Passes the progress of a solve to each part of the command that follows it. */
final class SolveListener<X> implements Listener<X> {
  private final ProgressDisplay<X> display;
  private final ResultSaver<X> saver;
  private final Islands<X> islands;
  private final Interruption interruption;
  private double writingSeconds;

  SolveListener(
      ProgressDisplay<X> display,
      ResultSaver<X> saver,
      Islands<X> islands,
      Interruption interruption) {
    this.display = display;
    this.saver = saver;
    this.islands = islands;
    this.interruption = interruption;
  }

  @Override
  public void onProgress(Result<X> soFar) {
    interruption.expectOutput();
    display.onProgress(soFar);
    saver.onProgress(soFar);
    writingSeconds = saver.secondsToWrite(soFar);
    islands.onProgress(soFar);
  }

  @Override
  public void onWarning(String message) {
    display.onWarning(message);
  }

  @Override
  public double secondsToReserve() {
    return writingSeconds;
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
