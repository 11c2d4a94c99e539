package dev.kinbo.launcher.bench;

import com.google.common.io.MoreFiles;
import dev.kinbo.api.InputException;
import dev.kinbo.launcher.bench.BenchTrial.Instance;
import dev.kinbo.launcher.bench.BenchTrial.TrialKey;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The CSV to which each run is appended as it ends, and from which a benchmark resumes. It may be
 * edited meanwhile.
 */
final class RunsFile implements AutoCloseable {
  private record Written(TrialKey key, boolean failed, String line) {}

  private final Consumer<String> warnings;
  private final InstanceNames names = new InstanceNames();

  /** The runs that this process has recorded, in order. */
  private final List<Written> written = new ArrayList<>();

  private Path path;
  private LockedLines file;

  /** Opens or makes the file. */
  RunsFile(Path path, Consumer<String> warnings) {
    this.path = path;
    this.warnings = warnings;
    try {
      file = new LockedLines(path);
    } catch (IOException fault) {
      throw unwritable(path, fault);
    }
  }

  /** These instances, under the names that the file knows them by. Call it first. */
  List<Instance> recognize(List<Instance> instances) {
    try {
      mendLastLine();
      file.forEachRun(run -> names.add(run.instance(), run.digest()));
    } catch (IOException fault) {
      throw unwritable(path, fault);
    }
    return names.applyTo(instances);
  }

  /** What the file holds of these trials. */
  Map<BenchTrial, TrialOutcome> recorded(List<BenchTrial> trials) {
    Map<TrialKey, BenchTrial> wanted = new HashMap<>();
    trials.forEach(trial -> wanted.put(trial.key(), trial));
    Map<BenchTrial, TrialOutcome> recorded = new HashMap<>();
    try {
      file.forEachRun(
          run -> {
            TrialKey key = run.key();
            String name = names.presentNameOf(key.instance(), run.digest());
            BenchTrial trial = wanted.get(new TrialKey(name, key.configuration(), key.seed()));
            if (trial != null && name.equals(key.instance())) {
              recorded.put(trial, run.outcomeOf(trial));
            } else if (trial != null && run.hasFlagsOf(trial)) {
              recorded.putIfAbsent(trial, run.outcomeOf(trial));
            }
          });
    } catch (IOException fault) {
      throw unwritable(path, fault);
    }
    return recorded;
  }

  /** Returns once the run is on the disk. */
  synchronized void append(BenchTrial trial, TrialOutcome outcome, Optional<BigDecimal> bestKnown) {
    String line = RunLine.of(trial, outcome, bestKnown);
    try {
      followEdits();
      file.append(line);
    } catch (IOException fault) {
      throw unwritable(path, fault);
    }
    written.add(new Written(trial.key(), outcome.failed(), line));
  }

  @Override
  public synchronized void close() {
    try {
      try {
        if (!written.isEmpty()) {
          followEdits();
        }
      } finally {
        file.close();
      }
    } catch (IOException fault) {
      throw unwritable(path, fault);
    }
  }

  /** Most editors save by putting a new file in the place of the one that is open here. */
  private void followEdits() throws IOException {
    if (!file.wasEdited()) {
      return;
    }
    file.close();
    try {
      file = new LockedLines(path);
      mendLastLine();
      restoreLatest();
    } catch (InputException | IOException unusable) {
      moveAside();
    }
  }

  /**
   * An editor saves what it read, without the runs that have ended since. Those are the ones after
   * the last that is still there. A failed run's line may be deleted to have it made again.
   */
  private void restoreLatest() throws IOException {
    Set<TrialKey> present = new HashSet<>();
    file.forEachRun(run -> present.add(run.key()));
    int kept = written.size();
    while (kept > 0 && !present.contains(written.get(kept - 1).key())) {
      kept--;
    }
    List<Written> latest = written.subList(kept, written.size());
    latest.removeIf(Written::failed);
    if (!latest.isEmpty()) {
      appendAll(latest);
      warnings.accept(
          "%s was saved without the latest runs, so they were added again: %s."
              .formatted(path, latest.size()));
    }
  }

  /** Leaves alone a file that can no longer be continued, and goes on in a new one. */
  private void moveAside() throws IOException {
    file.close();
    Path edited = path;
    for (int number = 2; path.equals(edited) || Files.exists(path); number++) {
      path =
          edited.resolveSibling(MoreFiles.getNameWithoutExtension(edited) + "-" + number + ".csv");
    }
    file = new LockedLines(path);
    appendAll(written);
    warnings.accept(
        "%s was changed so that no run can be added to it. All the runs of this command are in %s."
            .formatted(edited, path));
  }

  private void appendAll(List<Written> runs) throws IOException {
    file.append(String.join("", runs.stream().map(Written::line).toList()));
  }

  private void mendLastLine() throws IOException {
    if (file.mendLastLine()) {
      warnings.accept("The last line of " + path + " has no end, so it was dropped.");
    }
  }

  private static InputException unwritable(Path path, IOException fault) {
    return new InputException(
        "Cannot write " + path + ": " + fault.getMessage() + ". Choose another path.", fault);
  }
}
