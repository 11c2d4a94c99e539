package dev.kinbo.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The packaged {@code kinbo} script with the cluster plugin, in a process and folder of its own.
 */
final class KinboProcess implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("kinbo.root"));

  /** Only there so that a hung process fails its test. */
  private static final int PATIENCE_SECONDS = 120;

  final Path home;
  private final Process process;

  KinboProcess(Path parent, Object... arguments) throws IOException {
    home = Files.createTempDirectory(parent, "process");
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("kinbo").toString()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    command.addAll(List.of("--plugins", ROOT.resolve("plugins/cluster/target/drop-in").toString()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("KINBO_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=.");
    builder
        .redirectOutput(home.resolve("out").toFile())
        .redirectError(home.resolve("err").toFile());
    process = builder.start();
  }

  static String freeAddress() throws IOException {
    return freeAddress("127.0.0.1");
  }

  static String freeAddress(String host) throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(host))) {
      return host + ":" + socket.getLocalPort();
    }
  }

  String out() throws IOException {
    return Files.readString(home.resolve("out"));
  }

  String err() throws IOException {
    return Files.readString(home.resolve("err"));
  }

  void await(Callable<Boolean> condition) throws Exception {
    for (int polls = 0; !condition.call(); polls++) {
      assertThat(process.isAlive() && polls < 100 * PATIENCE_SECONDS).as(err()).isTrue();
      Thread.sleep(10);
    }
  }

  KinboProcess exitsWith(int status) throws Exception {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as(err()).isTrue();
    assertThat(process.exitValue()).as(err()).isEqualTo(status);
    return this;
  }

  /** Kills it, with no chance to say goodbye. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
