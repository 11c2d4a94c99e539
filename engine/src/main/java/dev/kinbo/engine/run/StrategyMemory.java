package dev.kinbo.engine.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The solutions that strategies keep for a later solve, by key and then by thread. Thread-safe. */
public final class StrategyMemory<X> {
  private final int threads;

  /** What was inherited stays here until it is replaced, so a short solve passes it on. */
  private final Map<String, List<List<X>>> kept = new TreeMap<>();

  private final Map<String, List<List<X>>> unclaimed = new TreeMap<>();

  StrategyMemory(int threads, Map<String, List<List<X>>> inherited) {
    this.threads = threads;
    inherited.forEach(
        (key, shares) -> {
          List<List<X>> dealt = shares.size() == threads ? shares : deal(shares, threads);
          kept.put(key, new ArrayList<>(dealt));
          unclaimed.put(key, new ArrayList<>(dealt));
        });
  }

  private static <X> List<List<X>> deal(List<List<X>> shares, int threads) {
    List<X> all = shares.stream().flatMap(List::stream).toList();
    return IntStream.range(0, threads)
        .mapToObj(
            thread ->
                all.subList(thread * all.size() / threads, (thread + 1) * all.size() / threads))
        .toList();
  }

  synchronized void remember(int thread, String key, List<X> solutions) {
    kept.computeIfAbsent(key, unused -> new ArrayList<>(Collections.nCopies(threads, List.of())))
        .set(thread, List.copyOf(solutions));
  }

  synchronized List<X> recall(int thread, String key) {
    List<List<X>> shares = unclaimed.get(key);
    return shares == null ? List.of() : shares.set(thread, List.of());
  }

  /** The keys under which something is kept now. */
  public synchronized Map<String, List<List<X>>> snapshot() {
    Map<String, List<List<X>>> copy = new TreeMap<>();
    kept.forEach((key, shares) -> copy.put(key, List.copyOf(shares)));
    copy.values().removeIf(shares -> shares.stream().allMatch(List::isEmpty));
    return Collections.unmodifiableMap(copy);
  }
}
