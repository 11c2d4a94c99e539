package dev.kinbo.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test kit moves a state by neighborhoods, and this one has only a destroy and a repair. */
class MarksTest {
  @Test
  void nestedStepsRollBackAndLoadAgain(@TempDir Path folder) {
    Workbench bench = new Workbench(folder);
    bench.write("stock.csv", "width,height,count,price;20,30,,10;15,15,3,3;9,12,2,0");
    Path list =
        bench.write(
            "list.csv", "width,height,qty,material;7,5,9,oak;11,4,8,oak;3,8,9,ash;6,6,9,ash");
    Kinbo kinbo = Kinbo.create(new Nesting());
    Options options = Workbench.with("stock=stock.csv rotate=true kerf=1").withStrategy("nesting");
    assertThat(kinbo.solve(kinbo.read(list, options), options).run().fault()).isEmpty();
  }

  private static final class Nesting extends Strategy {
    Nesting() {
      super("nesting", "Takes steps under nested marks", State.class);
    }

    @Override
    public Runnable bind(Search<?> search) {
      return () -> search.runFor(200, () -> run(search));
    }

    private static <X> void run(Search<X> search) {
      State<X> state = search.state();
      while (search.next()) {
        nest(search, 3);
        long objective = state.objective();
        long offcut = state.tieBreak();
        state.load(state.solution());
        assertThat(state.objective()).isEqualTo(objective);
        assertThat(state.tieBreak()).isGreaterThanOrEqualTo(offcut);
      }
    }

    private static void nest(Search<?> search, int depth) {
      State<?> state = search.state();
      List<?> before = List.of(state.solution(), state.cost(), state.violation());
      state.mark();
      for (int step = 0; step < 2; step++) {
        search.bind(Destroy.class, "").accept(0.2);
        search.bind(Repair.class, "").complete(Long.MAX_VALUE);
        assertThat(state.cost()).isEqualTo(state.recomputeCost());
        if (depth > 1) {
          nest(search, depth - 1);
        }
      }
      if (search.random().nextBoolean()) {
        state.commit();
      } else {
        state.rollback();
        assertThat(List.of(state.solution(), state.cost(), state.violation())).isEqualTo(before);
      }
    }
  }
}
