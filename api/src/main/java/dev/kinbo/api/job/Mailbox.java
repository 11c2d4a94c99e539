package dev.kinbo.api.job;

import java.util.Optional;

/**
 * How a running job and its owner pass solutions, in text that only Kinbo reads. Each message makes
 * those before it obsolete, so a backend may drop all but the latest. Safe to use from any thread.
 */
public interface Mailbox {
  /** For a job that runs on its own. */
  Mailbox NONE =
      new Mailbox() {
        @Override
        public Optional<String> receive() {
          return Optional.empty();
        }

        @Override
        public void send(String message) {}
      };

  /** Takes the owner's latest message to the job, if there is a new one. Never waits. */
  Optional<String> receive();

  /** Gives the owner a message from the job. */
  void send(String message);
}
