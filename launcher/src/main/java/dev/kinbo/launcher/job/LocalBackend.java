package dev.kinbo.launcher.job;

import dev.kinbo.api.job.Backend;
import dev.kinbo.api.job.Runner;
import java.util.List;

/** The default place for runs: the threads of this process. */
public final class LocalBackend extends Backend {
  public static final String ID = "local";

  public LocalBackend() {
    super(ID, "Runs on the threads of this process");
  }

  @Override
  public Pool open(String address, Runner local) {
    return () -> List.of(local);
  }
}
