package dev.kinbo.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Task;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingRoadsTest {
  private static final String STOPS = "name,x,y,demand\nhub,0,0,0\na,3,0,1\nb,3,4,1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distances | ,hub,a,b/hub,0,3,5/a,3,0,Inf/b,5,Inf,0 | no-road=none
          distances | ,hub,a,b/hub,0,3,5/a,3,0,-1/b,5,-1,0   | no-road=-1
          distances | from,to,km/hub,a,3/hub,b,5             | one-way=false
          times     | ,hub,a,b/hub,0,7,9/a,7,0,/b,9,,0       | no-road=none
          """)
  void noRouteTakesAMissingRoad(String kind, String legs, String setting) {
    Workbench bench = new Workbench(folder);
    bench.write("legs.csv", legs.replace('/', '\n'));
    Task<?, ?> task = bench.table(STOPS, kind + "=legs.csv", "capacity=9", setting);
    assertThat(Workbench.check(task, "a b").violations())
        .singleElement()
        .asString()
        .contains("no road leads to it from a");
    assertThat(Workbench.solve(task).objective()).isEqualByComparingTo("16");
  }
}
