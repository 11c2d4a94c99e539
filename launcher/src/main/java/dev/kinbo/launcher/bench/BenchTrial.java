package dev.kinbo.launcher.bench;

import dev.kinbo.engine.Options;
import dev.kinbo.launcher.job.FileDigest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One planned run of a benchmark: a configuration on an instance, with a seed. */
record BenchTrial(Instance instance, Configuration configuration, long seed) {
  /** What tells one run of a benchmark from another. */
  record TrialKey(String instance, String configuration, long seed) {}

  /** An instance file, with the name that it goes by and a short digest of its content. */
  record Instance(String name, Path file, String digest) {
    /** Each goes by its file's name, or by its path if two have one name. */
    static List<Instance> of(List<Path> files) {
      List<Instance> instances = new ArrayList<>();
      for (Path file : files) {
        String digest = FileDigest.sha256(file).substring(0, 16);
        long namesakes = files.stream().filter(other -> other.endsWith(file.getFileName())).count();
        instances.add(
            new Instance(String.valueOf(namesakes > 1 ? file : file.getFileName()), file, digest));
      }
      return instances;
    }
  }

  /**
   * Every run of a benchmark. The configurations take turns at going first, so that no drift in the
   * machine's speed favors one, and an interrupted benchmark holds whole pairs.
   */
  static List<BenchTrial> interleave(
      List<Instance> instances, List<Configuration> configurations, long firstSeed, int seeds) {
    List<BenchTrial> trials = new ArrayList<>();
    int turn = 0;
    for (Instance instance : instances) {
      for (int seed = 0; seed < seeds; seed++, turn++) {
        for (int i = 0; i < configurations.size(); i++) {
          Configuration configuration = configurations.get((turn + i) % configurations.size());
          trials.add(new BenchTrial(instance, configuration, firstSeed + seed));
        }
      }
    }
    return trials;
  }

  boolean external() {
    return configuration.competitor().isPresent();
  }

  TrialKey key() {
    return new TrialKey(instance.name(), configuration.name(), seed);
  }

  Options options() {
    return configuration.options().withSeed(seed);
  }

  @Override
  public String toString() {
    return instance.name() + ", " + configuration.name() + ", seed " + seed;
  }
}
