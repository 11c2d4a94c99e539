package dev.kinbo.cluster;

import dev.kinbo.api.job.Mailbox;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** One job on a worker: its thread, and the latest undelivered message each way. Thread-safe. */
final class RunningJob implements Mailbox {
  /**
   * A poll with no answer returns after this long. Shorter costs more calls; longer delays messages
   * to the job, since only the next poll can bring one.
   */
  private static final Duration POLL_WAIT = Duration.ofMillis(250);

  private final Thread thread;

  // These are guarded by this, and are "" for none.
  private String inbound = "";
  private String outbound = "";
  private String lastAnswer = "";

  private volatile long polledAt = System.nanoTime();

  /** The work returns the job's last {@link Answer}. */
  RunningJob(Function<Mailbox, String> work) {
    thread = new Thread(() -> end(work.apply(this)), "kinbo-job");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (unused, thrown) -> end(Answer.LOST.with(thrown.toString())));
  }

  void start() {
    thread.start();
  }

  void cancel() {
    thread.interrupt();
  }

  Duration sinceLastPoll() {
    return Duration.ofNanos(System.nanoTime() - polledAt);
  }

  /** Hands the job a message, and waits up to {@link #POLL_WAIT} for a message or its end. */
  synchronized String poll(String message) throws InterruptedException {
    polledAt = System.nanoTime();
    if (!message.isEmpty()) {
      inbound = message;
    }
    while (lastAnswer.isEmpty() && outbound.isEmpty() && sinceLastPoll().compareTo(POLL_WAIT) < 0) {
      TimeUnit.NANOSECONDS.timedWait(this, POLL_WAIT.minus(sinceLastPoll()).toNanos());
    }
    String answer = lastAnswer.isEmpty() ? Answer.RUNNING.with(outbound) : lastAnswer;
    outbound = "";
    return answer;
  }

  @Override
  public synchronized Optional<String> receive() {
    Optional<String> message = Optional.of(inbound).filter(text -> !text.isEmpty());
    inbound = "";
    return message;
  }

  @Override
  public synchronized void send(String message) {
    outbound = message;
    notifyAll();
  }

  private synchronized void end(String answer) {
    lastAnswer = answer;
    notifyAll();
  }
}
