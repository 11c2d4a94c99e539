package dev.kinbo.launcher.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.launcher.Run;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Solution;
import dev.kinbo.model.Term;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The answer that a terminal shows, and the files that it offers. */
class SolveSummaryTest {
  private static final Kinbo KINBO = Kinbo.create();
  private static final Options BRIEF = Options.defaults().withThreads(1).withIterations(50);
  private static final List<String> NAMES = List.of("ash", "elm", "oak");
  private static final Model ORDER =
      Model.order(3).names(NAMES).minimize("cost", order -> 2 * order.get(2) + order.get(1));

  @TempDir Path folder;

  /** A problem that gives no table and no picture: only its JSON. */
  private static class Plain extends Problem<Map<String, Object>, Solution> {
    @SuppressWarnings("unchecked") // A class literal has no type arguments.
    Plain() {
      super("plain", "", (Class<Map<String, Object>>) (Class<?>) Map.class);
    }

    @Override
    public Objective objective(Map<String, Object> json) {
      return ModelProblem.OF_MODEL.objective(ORDER);
    }

    @Override
    public Verdict check(Map<String, Object> json, Solution solution) {
      return ModelProblem.OF_MODEL.check(ORDER, solution);
    }

    @Override
    public SearchSpace<Solution> searchSpace(
        Map<String, Object> json, Budget budget, Context context) {
      return ModelProblem.OF_MODEL.searchSpace(ORDER, budget, context);
    }

    @Override
    public Map<String, Object> toJson(Map<String, Object> json, Solution solution) {
      if (json.isEmpty()) {
        throw new IllegalStateException("no JSON");
      }
      return json;
    }

    @Override
    public Solution fromJson(Map<String, Object> instance, Map<String, Object> json) {
      throw new UnsupportedOperationException();
    }
  }

  private static String squeezed(String text) {
    return text.replaceAll(" +", " ").replaceAll(" ?\\R ?", "/");
  }

  private String solved(String table, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("instance.csv"), table.replace('/', '\n'));
    List<Object> words = new ArrayList<>(List.of("solve", file, "--iterations=20", "--threads=1"));
    words.addAll(List.of(flags));
    return squeezed(Run.kinbo(words.toArray()).out());
  }

  private static <I, X> Result<X> solve(Problem<I, X> problem, I instance) {
    return KINBO.solve(KINBO.task(problem, instance, BRIEF), BRIEF).run();
  }

  private static <I> String summary(Problem<I, ?> problem, I instance) {
    Result<?> result = solve(problem, instance);
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    SolveSummary.print(result, out, out::println);
    List<String> endings = KINBO.solutionFiles().endings(result.task());
    SolveSummary.printSaving(result, new SavingFlags(), List.of(), endings, out);
    return squeezed(text.toString());
  }

  @Test
  void aTourListsItsLegsAndComesBack() throws IOException {
    assertThat(solved("minutes,A,B,C/A,0,1,9/B,9,0,2/C,3.5,9,0"))
        .contains("No. Stop Leg (minutes) Total (minutes)/1 A 0.0/2 B 1.0 1.0/3 C 2.0 3.0/")
        .contains("back A 3.5 6.5/", ".svg");
  }

  @Test
  void aPathDoesNotComeBack() throws IOException {
    assertThat(solved("name,x,y/A,0,0/C,7,0/B,3,0", "--set=closed=false"))
        .contains("No. Stop Leg Total/", "/3 C 4.0")
        .doesNotContain("back A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          name,lat,lon/A,50,4/B,51,4/C,50,5            ! km
          name,x (mm),y (mm)/A,0,0/B,300,0/C,0,400     ! mm
          from,to,distance (mi)/Ash,Elm,1/Elm,Oak,2/Oak,Yew,2/Yew,Ash,4 ! mi
          Distance [m],A,B,C/A,0,1,2/B,1,0,2/C,2,2,0   ! m
          """)
  void legsHaveTheUnitOfTheFile(String table, String unit) throws IOException {
    assertThat(solved(table)).contains("Leg (" + unit + ")");
  }

  @Test
  void aLargeAnswerIsLeftToTheReport() {
    assertThat(Run.kinbo("solve", Run.cities(80, folder), "--iterations=1", "--threads=1").out())
        .doesNotContain("Stops in order")
        .contains("--report");
  }

  @Test
  void aRosterListsItsDuties() throws IOException {
    assertThat(solved("name,cost,elements/early,3,F2 F1/late,4,F3/all,9,F1 F2 F3"))
        .contains("Set Cost Elements/early 3 F2, F1/late 4 F3/");
  }

  @Test
  void aStripListsItsPieces() throws IOException {
    assertThat(solved("name,width (mm),height (mm)/door,6,9", "--set=width=6"))
        .contains("(mm)/No. Part Width Height x y/1 door 6 9 0 0/");
  }

  @Test
  void aModelShowsItsOrderGroupsOrSequences() {
    assertThat(summary(ModelProblem.OF_MODEL, ORDER)).contains("Position Item/1 oak/2 elm/3 ash/");
    Model groups =
        Model.groups(3, 2).names(NAMES).pin(item -> item % 2).minimize("age", Term.sum(item -> 5));
    assertThat(summary(ModelProblem.OF_MODEL, groups))
        .contains("Group Count age Items/1 2 10 ash, oak/2 1 5 elm/");
    Model sequences =
        Model.sequences(3, 1)
            .names(NAMES)
            .optional(item -> item == 1, item -> 1)
            .minimize("way", Term.links((from, to) -> from == 0 && to == 2 ? 9 : 5));
    assertThat(summary(ModelProblem.OF_MODEL, sequences))
        .contains("Sequence Count way Items in order/1 2 15 oak, ash/left out 1 elm/");
  }

  @Test
  void aProblemWithNoTableShowsItsJson() {
    assertThat(summary(new Plain(), Map.of("signs", new int[] {1, -1}, "name", "x")))
        .contains("/name x/signs 1, -1/");
    assertThat(summary(new Plain(), Map.of("bins", List.of(List.of(1, 2), List.of(3)))))
        .contains("bins/No. Content/1 1, 2/2 3/");
    assertThat(summary(new Plain(), Map.of("jobs", List.of(Map.of("at", 4), Map.of("on", "m")))))
        .contains("jobs/at on/4/m/");
  }

  @Test
  void aLongRowIsWrappedBetweenNames() {
    String text = summary(new Plain(), Map.of("stops", Collections.nCopies(30, "Old Mill")));
    assertThat(text).contains("Old Mill,/Old Mill").doesNotContain("Old/");
  }

  @Test
  void anAnswerThatFailsLeavesTheRestOfTheSummary() {
    assertThat(summary(new Plain(), Map.of()))
        .contains("/cost 1/", "The answer is not shown", "no JSON", "To save");
  }

  @Test
  void svgIsNeitherOfferedNorWrittenWhereNothingIsDrawn() {
    Path picture = folder.resolve("plan.svg");
    Task<Model, Solution> task = KINBO.task(ModelProblem.OF_MODEL, ORDER, BRIEF);
    assertThat(KINBO.solutionFiles().endings(task)).doesNotContain("svg");
    assertThatThrownBy(() -> KINBO.solutionFiles().requireKnownEnding(task, picture))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan.svg", "json");

    Plain sometimes =
        new Plain() {
          @Override
          public void draw(Map<String, Object> json, Solution solution, Canvas canvas) {
            if (json.containsKey("place")) {
              canvas.dot(0, 0, "");
            }
          }
        };
    assertThat(summary(sometimes, Map.of("place", 1))).contains(".svg");
    assertThat(summary(sometimes, Map.of("name", 1))).doesNotContain(".svg");

    Task<?, Solution> undrawn = KINBO.task(sometimes, Map.of("name", 1), BRIEF);
    Result<Solution> result = KINBO.solve(undrawn, BRIEF).run();
    assertThatThrownBy(() -> KINBO.solutionFiles().write(undrawn, result, picture))
        .hasMessageContainingAll("draws no picture", "--report");
    assertThat(picture).doesNotExist();
  }
}
