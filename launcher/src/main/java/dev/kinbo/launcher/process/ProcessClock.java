package dev.kinbo.launcher.process;

import java.time.Duration;

/** The clock against which {@code --time} is counted. */
public interface ProcessClock {
  /** How long the process has run, Java's start-up included. */
  Duration elapsed();
}
