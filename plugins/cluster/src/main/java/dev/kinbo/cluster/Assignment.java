package dev.kinbo.cluster;

import dev.kinbo.api.job.Mailbox;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** One job on a worker: its thread, and what waits to cross in either direction. Thread-safe. */
final class Assignment implements Mailbox {
  /** A poll with nothing to tell returns after this long, so that the next can bring a message. */
  private static final Duration POLL_WAIT = Duration.ofMillis(250);

  private final Thread thread;

  // These are guarded by this, and are "" for none.
  private String inbound = "";
  private String outbound = "";
  private String lastAnswer = "";

  private volatile long polledAt = System.nanoTime();

  /** The work returns the job's last {@link Answer}. */
  Assignment(Function<Mailbox, String> work) {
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

  /** Hands the job a message, and waits a little for it to have something to say. */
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
