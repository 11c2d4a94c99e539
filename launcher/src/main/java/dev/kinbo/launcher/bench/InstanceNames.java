package dev.kinbo.launcher.bench;

import dev.kinbo.launcher.bench.BenchTrial.Instance;
import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Lets an instance keep the name that a runs file has for it, whichever namesakes come and go and
 * however its path is spelled. It is known again by its file's name together with its content.
 */
final class InstanceNames {
  private record Recorded(String name, String digest) {
    boolean describes(Instance instance) {
      return digest.equals(instance.digest())
          && ("/" + name.replace(File.separatorChar, '/'))
              .endsWith("/" + instance.file().getFileName());
    }
  }

  private final Set<Recorded> recorded = new LinkedHashSet<>();
  private final Map<Instance, String> chosen = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private List<Instance> named = List.of();

  /** Takes note of a recorded run. */
  void add(String name, String digest) {
    recorded.add(new Recorded(name, digest));
  }

  List<Instance> applyTo(List<Instance> instances) {
    choose(instances, (old, instance) -> hasPathOf(old, instance) && old.describes(instance));
    choose(instances, Recorded::describes);
    // The file has changed, which is then reported.
    choose(
        instances,
        (old, instance) -> hasPathOf(old, instance) && instance.file().getNameCount() > 1);
    named = instances.stream().map(this::rename).toList();
    return named;
  }

  /** The name of the instance that a recorded run was made on, if it is here under another. */
  String presentNameOf(String name, String digest) {
    return taken.contains(name)
        ? name
        : named.stream()
            .filter(new Recorded(name, digest)::describes)
            .map(Instance::name)
            .findFirst()
            .orElse(name);
  }

  private static boolean hasPathOf(Recorded old, Instance instance) {
    return old.name().equals(instance.file().toString());
  }

  private void choose(List<Instance> instances, BiPredicate<Recorded, Instance> fits) {
    for (Instance instance : instances) {
      for (Recorded old : recorded) {
        if (!chosen.containsKey(instance) && fits.test(old, instance) && taken.add(old.name())) {
          chosen.put(instance, old.name());
        }
      }
    }
  }

  private Instance rename(Instance instance) {
    String name = chosen.get(instance);
    if (name == null) {
      // A new x.txt in the current folder must not pass for a/x.txt, which was recorded as x.txt.
      name = instance.name();
      while (!taken.add(name)) {
        name = "./" + name;
      }
    }
    return new Instance(name, instance.file(), instance.digest());
  }
}
