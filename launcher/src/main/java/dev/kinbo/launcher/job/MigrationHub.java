package dev.kinbo.launcher.job;

import dev.kinbo.api.job.Mailbox;
import dev.kinbo.engine.Result;
import java.util.Optional;

/**
 * The center of the islands' star: it holds the best solution that any island has sent, and gives
 * it once to each of the others. Only what has passed the check at home is passed on. Thread-safe.
 */
final class MigrationHub<X> {
  private final Migration<X> home;

  // These are guarded by this. Each message is better than the last, so no two are equal.
  private String bestMessage = "";
  private int improvementsReceived;

  MigrationHub(Migration<X> home) {
    this.home = home;
  }

  synchronized void fromHome(Result<X> soFar) {
    home.emigrate(soFar).ifPresent(message -> bestMessage = message);
  }

  /** Throws an InputException if the message does not pass the check. */
  synchronized void fromIsland(String message) {
    if (home.immigrate(message)) {
      improvementsReceived++;
      bestMessage = message;
    }
  }

  synchronized int improvementsReceived() {
    return improvementsReceived;
  }

  /** The mailbox for one more island. */
  Mailbox newMailbox() {
    return new IslandMailbox();
  }

  private final class IslandMailbox implements Mailbox {
    private String delivered = "";

    @Override
    public Optional<String> receive() {
      synchronized (MigrationHub.this) {
        boolean fresh = !bestMessage.equals(delivered);
        delivered = bestMessage;
        return fresh ? Optional.of(bestMessage) : Optional.empty();
      }
    }

    @Override
    public void send(String message) {
      fromIsland(message);
    }
  }
}
