package dev.kinbo.cluster;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Job;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.api.job.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/** A client's side of the protocol: it starts a job on one member, and polls until it ends. */
record RemoteRunner(HazelcastInstance client, Member member) implements Runner {
  /**
   * A member that is silent this long is lost. Shorter notices sooner, but a long pause for garbage
   * collection then costs a run.
   */
  private static final int TIMEOUT_SECONDS = 30;

  /**
   * A member that leaves may take a file with it, so each is sent up to this often. More survives
   * more departures, and gives up later on a member that cannot get it.
   */
  private static final int MOST_UPLOADS = 3;

  @Override
  public String name() {
    return new Endpoint(member.getAddress().getHost(), member.getAddress().getPort()).toString();
  }

  @Override
  public int threads() {
    return Integer.parseInt(member.getAttribute(HazelcastConfigs.THREADS));
  }

  @Override
  public String run(Job job, Mailbox mailbox) throws IOException, InterruptedException {
    for (int uploads = 0; uploads <= MOST_UPLOADS * job.files().size(); uploads++) {
      String answer = startAndPoll(job, mailbox);
      String content = Answer.contentOf(answer);
      switch (Answer.kindOf(answer)) {
        case DONE -> {
          return content;
        }
        case MISSING -> upload(job, content);
        case REFUSED -> throw new InputException(content);
        default -> throw new IOException(content);
      }
    }
    throw new IOException("the instance does not reach it");
  }

  /** Returns the job's last answer. */
  private String startAndPoll(Job job, Mailbox mailbox) throws IOException, InterruptedException {
    String id = UUID.randomUUID().toString();
    List<String> digests = List.copyOf(job.files().keySet());
    try {
      String answer = ask(new Call(Call.Verb.START, id, job.order(), digests, job.threads()));
      while (Answer.kindOf(answer) == Answer.RUNNING) {
        if (!Answer.contentOf(answer).isEmpty()) {
          mailbox.send(Answer.contentOf(answer));
        }
        answer = ask(Call.about(id, Call.Verb.POLL, mailbox.receive().orElse("")));
      }
      return answer;
    } catch (InterruptedException | RuntimeException ended) {
      cancel(id);
      throw ended;
    }
  }

  private void cancel(String id) throws InterruptedException {
    try {
      ask(Call.about(id, Call.Verb.CANCEL, ""));
    } catch (IOException unreachable) {
      // The worker drops a job that nobody polls.
    }
  }

  private String ask(Call call) throws IOException, InterruptedException {
    return await(
        () ->
            client
                .getExecutorService(HazelcastConfigs.CALLS)
                .submitToMember(call.toTask(), member));
  }

  private void upload(Job job, String digest) throws IOException, InterruptedException {
    Path file = job.files().get(digest);
    if (file == null) {
      throw new InputException("it asks for a file that is not the job's.");
    }
    byte[] content = Files.readAllBytes(file);
    if (!FileStore.digest(content).equals(digest)) {
      throw new InputException(file + " has changed since it was read. Start again.");
    }
    await(
        () ->
            client.getMap(HazelcastConfigs.FILES).setAsync(digest, content).toCompletableFuture());
  }

  /** Whatever goes wrong inside Hazelcast means the same here: the member cannot be reached. */
  private static <T> T await(Callable<Future<T>> request) throws IOException, InterruptedException {
    try {
      return request.call().get(TIMEOUT_SECONDS, SECONDS);
    } catch (InterruptedException cancelled) {
      throw cancelled;
    } catch (TimeoutException silence) {
      throw new IOException("it was silent for " + TIMEOUT_SECONDS + " s", silence);
    } catch (Exception failure) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      Throwable cause = failure instanceof ExecutionException ? failure.getCause() : failure;
      String kind = (cause == null ? failure : cause).getClass().getSimpleName();
      throw new IOException("the call to it ended in " + kind, failure);
    }
  }
}
