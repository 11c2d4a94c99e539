package dev.kinbo.cluster;

import static dev.kinbo.cluster.KinboProcess.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers on loopback addresses other than 127.0.0.1. */
class JoiningIT {
  @TempDir Path folder;

  @Test
  void aWorkerStartedBeforeItsTargetJoinsItSoonAfter() throws Exception {
    String target = freeAddress("127.0.1.1");
    try (KinboProcess early = worker("--bind", freeAddress("127.0.0.1"), "--join", target)) {
      early.await(() -> early.err().contains("alone until"));
      try (KinboProcess late = worker("--bind", target)) {
        late.await(() -> late.err().contains("Members: 2"));
        early.await(() -> early.err().contains("Members: 2"));
        assertServes(target);
      }
    }
  }

  @Test
  void aWorkerListensOnIpv6() throws Exception {
    String address = freeAddress("[::1]");
    try (KinboProcess worker = worker("--bind", address)) {
      worker.await(() -> worker.err().contains("is ready"));
      assertServes(address);
    }
  }

  private void assertServes(String address) throws Exception {
    Path capitals = ROOT.resolve("samples/capitals.csv");
    try (KinboProcess bench =
        new KinboProcess(
            folder, "bench", capitals, "--iterations=3", "--warm-up=0", "--cluster", address)) {
      assertThat(bench.exitsWith(0).out()).contains("5/5");
    }
  }

  private KinboProcess worker(String... flags) throws IOException {
    return new KinboProcess(
        folder, Stream.concat(Stream.of("worker", "--threads=1"), Stream.of(flags)).toArray());
  }

  private static String freeAddress(String host) {
    try {
      return KinboProcess.freeAddress(host);
    } catch (IOException absent) {
      return abort("This machine has no address " + host + ".");
    }
  }
}
