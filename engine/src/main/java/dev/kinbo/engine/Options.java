package dev.kinbo.engine;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read and solve an instance: the command line's flags, for programs. Immutable. */
public final class Options implements Cloneable {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);
  private static final Duration LONGEST_TIME = Duration.ofDays(3650);
  private static final int MOST_THREADS = 1024;

  // Each is set only on a fresh copy, by the method that makes it.
  private @Nullable String problem;
  private @Nullable String format;
  private @Nullable Duration time;
  private OptionalLong iterations = OptionalLong.empty();
  private @Nullable Duration stallTime;
  private OptionalLong stallIterations = OptionalLong.empty();
  private @Nullable BigDecimal target;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed = 1;
  private @Nullable String strategy;
  private List<String> neighborhoods = List.of();
  private Map<String, String> settings = Map.of();
  private boolean verify;

  private Options() {}

  /** The problem's own recipe, on all cores, for 10 s, with seed 1. */
  public static Options defaults() {
    return new Options();
  }

  public Options withProblem(String id) {
    return changed(copy -> copy.problem = id);
  }

  public Options withFormat(String id) {
    return changed(copy -> copy.format = id);
  }

  public Options withTime(Duration limit) {
    require(
        !limit.isNegative() && limit.compareTo(LONGEST_TIME) <= 0,
        "The time limit must be from 0 s to ten years.");
    return changed(copy -> copy.time = limit);
  }

  /** Limits each thread's iterations, which makes the solve repeatable. */
  public Options withIterations(long limit) {
    require(limit >= 0, "The number of iterations must be at least 0, not " + limit + ".");
    return changed(copy -> copy.iterations = OptionalLong.of(limit));
  }

  /**
   * Ends the solve once it has searched this long with no better solution. The other limits still
   * hold, the default one too. It replaces a stall given in iterations.
   */
  public Options withStall(Duration limit) {
    require(
        limit.compareTo(Duration.ofMillis(1)) >= 0 && limit.compareTo(LONGEST_TIME) <= 0,
        "The time of a stall must be from 1 ms to ten years.");
    return changed(
        copy -> {
          copy.stallTime = limit;
          copy.stallIterations = OptionalLong.empty();
        });
  }

  /**
   * Ends each thread after so many iterations with no better solution, which keeps a repeatable
   * solve repeatable. It replaces a stall given as a time.
   */
  public Options withStallIterations(long limit) {
    require(limit >= 1, "The iterations of a stall must be at least 1, not " + limit + ".");
    return changed(
        copy -> {
          copy.stallTime = null;
          copy.stallIterations = OptionalLong.of(limit);
        });
  }

  /** Stops at a feasible solution that is at least this good, in the file's units. */
  public Options withTarget(BigDecimal objective) {
    require(
        Math.abs(objective.scale()) <= 100, "The target " + objective + " is out of all range.");
    return changed(copy -> copy.target = objective);
  }

  public Options withThreads(int count) {
    require(
        count >= 1 && count <= MOST_THREADS,
        "The number of threads must be from 1 to " + MOST_THREADS + ", not " + count + ".");
    return changed(copy -> copy.threads = count);
  }

  public Options withSeed(long value) {
    return changed(copy -> copy.seed = value);
  }

  public Options withStrategy(String id) {
    return changed(copy -> copy.strategy = id);
  }

  /**
   * Chooses the neighborhoods, small before large. Plain ids replace the recipe's, {@code +id} adds
   * one, and {@code -id} leaves out a neighborhood or a guest of any kind.
   */
  public Options withNeighborhoods(String... ids) {
    return changed(copy -> copy.neighborhoods = List.of(ids));
  }

  /** Sets a parameter, named {@code name} or {@code extension-id.name}. */
  public Options withSetting(String key, Object value) {
    Map<String, String> more = new TreeMap<>(settings);
    more.put(key, value.toString());
    return changed(copy -> copy.settings = Collections.unmodifiableMap(more));
  }

  /** Names the heading that serves as a format's column, or with "" says that none does. */
  public Options withColumn(String column, String heading) {
    return withSetting("column:" + column, heading);
  }

  /** Checks every delta and undo against recomputation, at great cost in speed. */
  public Options withVerify(boolean on) {
    return changed(copy -> copy.verify = on);
  }

  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  public Optional<String> format() {
    return Optional.ofNullable(format);
  }

  /** The time limit: 10 s unless it or an iteration limit was given. */
  public Optional<Duration> time() {
    return Optional.ofNullable(time == null && iterations.isEmpty() ? DEFAULT_TIME : time);
  }

  public OptionalLong iterations() {
    return iterations;
  }

  public Optional<Duration> stallTime() {
    return Optional.ofNullable(stallTime);
  }

  public OptionalLong stallIterations() {
    return stallIterations;
  }

  public Optional<BigDecimal> target() {
    return Optional.ofNullable(target);
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  public Optional<String> strategy() {
    return Optional.ofNullable(strategy);
  }

  public List<String> neighborhoods() {
    return neighborhoods;
  }

  public Map<String, String> settings() {
    return settings;
  }

  public boolean verify() {
    return verify;
  }

  private Options changed(Consumer<Options> change) {
    try {
      Options copy = (Options) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }
}
