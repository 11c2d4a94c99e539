package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Solutions that all threads hold, of which each remembers its share for a later solve. */
final class SharedMemory<X> {
  private final Search<X> search;
  private final String key;

  SharedMemory(Search<X> search, String key) {
    this.search = search;
    this.key = key;
  }

  /** A thread remembers the members that it breeds, so a generation cut short loses no child. */
  static boolean isMine(Search<?> search, int member) {
    return member % search.workers() == search.worker();
  }

  void remember(List<Scored<X>> mine) {
    search.remember(key, mine.stream().map(Scored::solution).toList());
  }

  void rememberMyShare(List<Scored<X>> all) {
    remember(
        IntStream.range(0, all.size())
            .filter(member -> isMine(search, member))
            .mapToObj(all::get)
            .toList());
  }

  /** This thread's share, scored anew, in a list that may be changed. The state stays as it is. */
  List<Scored<X>> recall() {
    List<X> solutions = search.recall(key);
    List<Scored<X>> mine = new ArrayList<>();
    if (!solutions.isEmpty()) {
      State<X> state = search.state();
      X start = state.solution();
      for (int next = 0; next < solutions.size() && !search.stopped(); next++) {
        state.load(solutions.get(next));
        mine.add(Scored.of(state));
      }
      state.load(start);
    }
    return mine;
  }

  /** The shares of all threads, each of which calls this. */
  List<Scored<X>> recallAll() {
    return search.gather(List.copyOf(recall())).stream().flatMap(List::stream).toList();
  }
}
