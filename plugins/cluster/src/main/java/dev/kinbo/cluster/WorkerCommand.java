package dev.kinbo.cluster;

import dev.kinbo.api.Command;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.job.Runner;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** {@code kinbo worker}: reads its flags, and serves until the process is ended. */
public final class WorkerCommand extends Command {
  private static final Parameter<Integer> THREADS = Parameter.integer("--threads", 1, 1, 1024, "");

  private static final String USAGE =
      """
      Usage: kinbo worker [--bind HOST:PORT] [--join HOST:PORT]... [--threads N] [--plugins DIR]...
      Start a member of a cluster, which runs the jobs of bench --cluster and solve --cluster.
      Anyone who can reach it can use it: bind it to a trusted network only.
            --bind HOST:PORT   Where to listen (default: 127.0.0.1:5701).
            --join HOST:PORT   A member of the cluster to join (default: start a new cluster).
            --threads N        Threads to offer (default: all cores).
            --plugins DIR      Also load the jars in this folder.
      """;

  public WorkerCommand() {
    super("worker", "Start a member of a cluster");
  }

  @Override
  public int run(List<String> arguments, PrintWriter out, PrintWriter err, Runner local) {
    Endpoint bind = Endpoint.LOOPBACK;
    List<Endpoint> others = new ArrayList<>();
    int threads = local.threads();
    Iterator<String> words =
        arguments.stream().flatMap(word -> List.of(word.split("=", 2)).stream()).iterator();
    while (words.hasNext()) {
      String flag = words.next();
      switch (flag) {
        case "--help", "-h" -> {
          out.print(USAGE);
          return 0;
        }
        case "--bind" -> bind = Endpoint.parse(flag, valueOf(flag, words));
        case "--join" -> others.add(Endpoint.parse(flag, valueOf(flag, words)));
        case "--threads" -> threads = THREADS.parse(valueOf(flag, words));
        default ->
            throw new InputException("Unknown option: '" + flag + "'. See kinbo worker --help.");
      }
    }
    try {
      new ClusterMember(err).serve(bind, others, threads, local);
    } catch (IOException fault) {
      throw new InputException("Cannot use the folder for temporary files: " + fault, fault);
    }
    return 0;
  }

  private static String valueOf(String flag, Iterator<String> words) {
    if (!words.hasNext()) {
      throw new InputException(flag + " needs a value. See kinbo worker --help.");
    }
    return words.next();
  }
}
