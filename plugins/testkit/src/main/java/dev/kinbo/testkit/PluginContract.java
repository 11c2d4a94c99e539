package dev.kinbo.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.kinbo.api.Extension;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * The contract of a plugin. Extend this class, name the problem and the extensions under test, and
 * write {@link #instance}.
 *
 * <p>Each test runs with several seeds. A failure names its seed, and {@code -Dkinbo.seed=N} runs
 * that one alone.
 *
 * @param <I> the problem's instances
 */
public abstract class PluginContract<I> {
  private static final String SEED_PROPERTY = "kinbo.seed";

  /** More seeds find rarer bugs, and slow every plugin's build in proportion. */
  private static final int SEEDS = 4;

  /** Ends a test whose plugin hangs. Shorter would fail a sound plugin on a busy machine. */
  private static final Duration TIMEOUT = Duration.ofMinutes(1);

  private final Problem<I, ?> problem;
  private final List<Extension> subjects;

  /**
   * Tests a problem with the given extensions. With no neighborhood among them, all that fit the
   * problem are tested; with no strategy, its own recipe is.
   */
  protected PluginContract(Problem<I, ?> problem, Extension... subjects) {
    this.problem = problem;
    this.subjects = List.of(subjects);
  }

  /** Makes an instance: small, but not so small that the first solution is known to be optimal. */
  protected abstract I instance(RandomGenerator random);

  /** The settings of every run, and the iterations of those that run a strategy. */
  protected Options options() {
    return Options.defaults().withIterations(100);
  }

  /** An instance that the problem's generator wrote and its format read. */
  protected final I generated(int size, RandomGenerator random) {
    Options options = options().withSeed(random.nextLong());
    return RoundTrip.generate(kinbo(), problem, size, options);
  }

  /** Every delta offered is the change that applying the move makes, by recomputation. */
  @Test
  public final void deltasMatchRecomputation() {
    DeltaCheck deltas = new DeltaCheck(ids(Neighborhood.class));
    probe((task, search) -> deltas.exercise(search), true);
    deltas.requireExercised();
  }

  /** The anchors that a change wakes exist, and have to do with that change. */
  @Test
  public final void wakeFollowsChanges() {
    probe((task, search) -> WakeCheck.exercise(ids(Neighborhood.class), search), false);
  }

  /** Rollback returns to the marked solution and cost, through nested marks too. */
  @Test
  public final void rollbackRestores() {
    probe(RollbackCheck::exercise, false);
  }

  /** A solution is the same after it is saved and read, and a state can load it. */
  @Test
  public final void solutionsSurviveRoundTrip() {
    probe(RoundTrip::throughState, false);
    Kinbo kinbo = kinbo();
    forEachSeed(
        kinbo,
        (task, options) ->
            RoundTrip.throughFiles(kinbo, solve(kinbo, task, options.withIterations(1))));
  }

  /** One seed and iteration limit give one result, on one thread and on two. */
  @Test
  public final void runsRepeatBySeed() {
    Kinbo kinbo = kinbo();
    List<String> strategies = ids(Strategy.class);
    forEachSeed(
        kinbo,
        (task, seeded) -> {
          Options options = seeded.withThreads(1 + Math.floorMod(seeded.seed(), 2));
          if (strategies.isEmpty()) {
            requireRepeatable(kinbo, task, options);
          }
          strategies.forEach(id -> requireRepeatable(kinbo, task, options.withStrategy(id)));
        });
  }

  /** Kinbo will find the extensions, on the module path and on the class path. */
  @Test
  public final void extensionsAreRegistered() {
    RegistrationCheck.require(problem.getClass());
    subjects.forEach(subject -> RegistrationCheck.require(subject.getClass()));
  }

  private static void requireRepeatable(Kinbo kinbo, Task<?, ?> task, Options options) {
    Result<?> first = solve(kinbo, task, options);
    Result<?> second = solve(kinbo, task, options);
    String remedy =
        "Two runs of '%s' on %d thread(s) differ. Draw on search.random(), never on a clock or on shared memory."
            .formatted(first.strategy(), options.threads());
    assertEquals(first.toJson().get("solution"), second.toJson().get("solution"), remedy);
    if (options.threads() == 1) {
      assertEquals(first.operators(), second.operators(), remedy);
    }
  }

  private void probe(BiConsumer<Task<?, ?>, Search<?>> test, boolean verify) {
    ProbeStrategy probe = new ProbeStrategy();
    Kinbo kinbo = kinbo(probe);
    forEachSeed(
        kinbo,
        (task, options) -> {
          probe.load(search -> test.accept(task, search));
          solve(kinbo, task, options.withStrategy(probe.id()).withVerify(verify));
        });
    if (!probe.hasRun()) {
      fail("Every instance was solved before the search began. Make harder ones.");
    }
  }

  private void forEachSeed(Kinbo kinbo, BiConsumer<Task<?, ?>, Options> test) {
    Long chosen = Long.getLong(SEED_PROPERTY);
    for (long seed : chosen != null ? new long[] {chosen} : LongStream.range(0, SEEDS).toArray()) {
      Options options = options().withSeed(seed).withThreads(1).withTime(TIMEOUT);
      List<String> neighborhoods = ids(Neighborhood.class);
      if (!neighborhoods.isEmpty()) {
        options = options.withNeighborhoods(neighborhoods.toArray(String[]::new));
      }
      try {
        test.accept(kinbo.task(problem, instance(new SplittableRandom(seed)), options), options);
      } catch (RuntimeException | AssertionError failure) {
        fail(
            "%s%nRepeat it with -D%s=%d".formatted(failure.getMessage(), SEED_PROPERTY, seed),
            failure);
      }
    }
  }

  private static <X> Result<X> solve(Kinbo kinbo, Task<?, X> task, Options options) {
    Result<X> result = kinbo.solve(task, options).run();
    if (result.fault().isPresent()) {
      Fault fault = result.fault().get();
      if (fault.getCause() instanceof AssertionError broken) {
        throw broken;
      }
      throw fault;
    }
    if (result.stop() == Stop.TIME) {
      fail("The search did not end. Call search.next() once for each iteration.");
    }
    return result;
  }

  private Kinbo kinbo(Extension... more) {
    List<Extension> extensions = new ArrayList<>(subjects);
    extensions.add(problem);
    extensions.addAll(List.of(more));
    return Kinbo.create(extensions.toArray(Extension[]::new));
  }

  private List<String> ids(Class<? extends Extension> kind) {
    return subjects.stream().filter(kind::isInstance).map(Extension::id).distinct().toList();
  }
}
