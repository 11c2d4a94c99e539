package dev.kinbo.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.job.Job;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.api.job.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JobServerTest {
  private static final byte[] CONTENT = "content".getBytes(UTF_8);
  private static final String DIGEST = FileStore.digest(CONTENT);

  /**
   * Told to read, it replies with its file. Otherwise it speaks, and replies with what it hears.
   */
  private record Parrot(String name, int threads) implements Runner {
    @Override
    public String run(Job job, Mailbox mailbox) throws IOException, InterruptedException {
      if (job.order().equals("read")) {
        return Files.readString(job.files().get(DIGEST));
      }
      mailbox.send("hello");
      for (Optional<String> heard = Optional.empty(); ; heard = mailbox.receive()) {
        if (heard.isPresent()) {
          return heard.get();
        }
        Thread.sleep(1);
      }
    }
  }

  private final Map<String, byte[]> cluster = new HashMap<>();
  private final List<String> fetched = new ArrayList<>();
  private final FileStore files =
      new FileStore(
          digest -> {
            fetched.add(digest);
            return Optional.ofNullable(cluster.get(digest));
          });
  private final JobServer server = new JobServer(new Parrot("parrot", 1), files, 1, line -> {});

  JobServerTest() throws IOException {}

  @AfterEach
  void deleteFiles() throws IOException {
    files.close();
  }

  @Test
  void aFileIsFetchedOnce() {
    cluster.put(DIGEST, CONTENT);
    assertThat(start("read", DIGEST)).isEqualTo("DONE content");
    assertThat(start("read", DIGEST)).isEqualTo("DONE content");
    assertThat(fetched).containsExactly(DIGEST);
  }

  @Test
  void aFileThatIsAbsentOrAlteredIsAskedFor() {
    assertThat(start("read", DIGEST)).isEqualTo("MISSING " + DIGEST);
    cluster.put(DIGEST, "other".getBytes(UTF_8));
    assertThat(start("read", DIGEST)).isEqualTo("MISSING " + DIGEST);
  }

  @Test
  void aPathIsNoDigest() {
    assertThat(start("read", "../beside")).startsWith("REFUSED");
    assertThat(fetched).isEmpty();
  }

  @Test
  void messagesCrossBothWays() {
    assertThat(start("listen")).isEqualTo("RUNNING hello");
    assertThat(await(Call.about("listen", Call.Verb.POLL, "news"))).isEqualTo("DONE news");
  }

  @Test
  void anAbandonedJobGivesUpItsThread() {
    cluster.put(DIGEST, CONTENT);
    start("listen");
    server.dropAbandoned(Duration.ZERO);
    assertThat(await(Call.about("listen", Call.Verb.POLL, ""))).startsWith("LOST");
    assertThat(start("read", DIGEST)).isEqualTo("DONE content");
  }

  private String start(String order, String... digests) {
    return await(new Call(Call.Verb.START, order, order, List.of(digests), 1));
  }

  /** The first answer that says something. */
  private String await(Call call) {
    String answer = server.answer(call);
    for (int polls = 0; answer.equals("RUNNING ") && polls < 100; polls++) {
      answer = server.answer(Call.about(call.jobId(), Call.Verb.POLL, ""));
    }
    return answer;
  }
}
