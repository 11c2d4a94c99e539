package dev.kinbo.launcher.solve;

import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Result;
import dev.kinbo.launcher.job.Islands;
import dev.kinbo.launcher.process.Interruption;
import java.util.List;

/** Passes the progress of a solve to each part of the command that follows it. */
record SolveListener<X>(
    ProgressDisplay<X> display, ResultSaver<X> saver, Islands<X> islands, Interruption interruption)
    implements Listener<X> {
  @Override
  public void onProgress(Result<X> soFar) {
    interruption.expectOutput();
    display.onProgress(soFar);
    saver.onProgress(soFar);
    islands.onProgress(soFar);
  }

  @Override
  public void onWarning(String message) {
    display.onWarning(message);
  }

  @Override
  public double secondsToReserve() {
    return saver.secondsToWrite();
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
