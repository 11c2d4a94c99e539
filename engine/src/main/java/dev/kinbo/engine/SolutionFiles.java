package dev.kinbo.engine;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.output.InfeasibleMark;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.engine.output.Svg;
import dev.kinbo.engine.thread.Callee;
import jakarta.inject.Inject;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** Saves and loads solutions, in the format that the ending of a file's name asks for. */
public final class SolutionFiles {
  /** A solution from a file, with the objective that the file claims for it, if it claims one. */
  public record Saved<X>(X solution, Optional<BigDecimal> claimedObjective) {}

  private static final String JSON = "json";
  private static final String SVG = "svg";
  private static final String CSV = "csv";
  private static final String WORKBOOK = "xlsx";

  private final Catalog catalog;

  @Inject
  SolutionFiles(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The endings, without the dot, under which a task's solutions can be saved. */
  public List<String> endings(Task<?, ?> task) {
    List<String> endings = new ArrayList<>(List.of(JSON));
    formats(task).forEach(format -> endings.add(format.id()));
    if (isTableAsWorkbook(task, WORKBOOK)) {
      endings.add(WORKBOOK);
    }
    if (draws(task.problem()) && !endings.contains(SVG)) {
      endings.add(SVG);
    }
    return endings;
  }

  /** Whether a problem overrides {@link Problem#draw}, which is known before any search. */
  private static boolean draws(Problem<?, ?> problem) {
    try {
      Method draw = problem.getClass().getMethod("draw", Object.class, Object.class, Canvas.class);
      return draw.getDeclaringClass() != Problem.class;
    } catch (NoSuchMethodException | LinkageError unknown) {
      return true;
    }
  }

  /** Refuses a file name that {@link #write} would refuse, so that no search is wasted. */
  public void requireKnownEnding(Task<?, ?> task, Path file) {
    String ending = ending(String.valueOf(file.getFileName()));
    if (!endings(task).contains(ending)) {
      throw Choices.unknown("ending for " + file, ending, endings(task));
    }
  }

  /**
   * Saves a result, replacing the file atomically. One that is not feasible says so in the file.
   */
  public <I, X> void write(Task<I, X> task, Result<X> result, Path file) {
    requireKnownEnding(task, file);
    String ending = ending(String.valueOf(file.getFileName()));
    handlerOf(task, file)
        .run(
            () -> {
              if (isTableAsWorkbook(task, ending)) {
                OutputFile.writeWorkbook(file, content(task, result, ending));
              } else {
                OutputFile.write(file, content(task, result, ending));
              }
            });
  }

  private <I, X> Consumer<Sink> content(Task<I, X> task, Result<X> result, String ending) {
    Optional<SolutionFormat<I, X>> format = format(task, ending);
    if (format.isPresent()) {
      Consumer<Sink> plain = sink -> format.get().write(task.instance(), result.solution(), sink);
      return result.feasible()
          ? plain
          : sink -> writeMarked(task, result, format.get(), plain, sink);
    }
    if (!ending.equals(SVG)) {
      return sink -> sink.json(result.toJson());
    }
    Svg picture = new Svg();
    task.draw(result.solution(), picture);
    if (picture.isEmpty() && picture.captions().isEmpty()) {
      throw new InputException(
          "The %s draws no picture of %s. Choose another ending, or --report."
              .formatted(task.problem(), task.name()));
    }
    if (!result.feasible()) {
      picture.caption(InfeasibleMark.WORDS);
    }
    return picture::writeTo;
  }

  private <I, X> void writeMarked(
      Task<I, X> task,
      Result<X> result,
      SolutionFormat<I, X> format,
      Consumer<Sink> plain,
      Sink sink) {
    InfeasibleMark mark = new InfeasibleMark(sink, result.verdict().violations());
    plain.accept(mark);
    Consumer<Sink> comment = lines -> lines.line("# " + InfeasibleMark.WORDS);
    if (!mark.isPlaced() && readsBack(task, result.solution(), format, plain.andThen(comment))) {
      comment.accept(sink);
    }
  }

  /** Whether a format's own reader finds the solution in this content. */
  private <I, X> boolean readsBack(
      Task<I, X> task, X solution, SolutionFormat<I, X> format, Consumer<Sink> content) {
    try {
      Path trial = Files.createTempFile("kinbo-trial-", "." + format.id());
      try {
        OutputFile.write(trial, content);
        return task.check(read(task, trial).solution()).equals(task.check(solution));
      } finally {
        Files.deleteIfExists(trial);
      }
    } catch (IOException | RuntimeException unreadable) {
      return false;
    }
  }

  /** Loads a solution, feasible or not, from a saved result or a problem's own format. */
  public <I, X> Saved<X> read(Task<I, X> task, Path file) {
    return handlerOf(task, file)
        .call(
            () ->
                read(
                    task,
                    file,
                    task::fromJson,
                    (format, source) -> format.read(task.instance(), source)));
  }

  /**
   * Loads a solution to start from. If the problem allows, it may be one for an earlier version of
   * the instance, and each kind of change is then reported in a sentence.
   */
  public <I, X> X readStart(Task<I, X> task, Path file, Consumer<String> changes) {
    return handlerOf(task, file)
        .call(
            () ->
                read(
                    task,
                    file,
                    json -> task.problem().startFromJson(task.instance(), json, changes::accept),
                    (format, source) -> format.readStart(task.instance(), source, changes::accept)))
        .solution();
  }

  private <I, X> Saved<X> read(
      Task<I, X> task,
      Path file,
      Function<Map<String, Object>, X> ofJson,
      BiFunction<SolutionFormat<I, X>, Source, X> ofFormat) {
    try (SourceFile source = SourceFile.open(file, catalog.remarks(Options.defaults()))) {
      String ending = ending(source.name());
      boolean ownJson = ending.endsWith(JSON) && format(task, ending).isPresent();
      String head = source.head().stripLeading();
      if (head.startsWith("{") && (!ownJson || head.contains("\"formatVersion\""))) {
        return readResult(task, source, ofJson);
      }
      SolutionFormat<I, X> format =
          format(task, ending)
              .orElseThrow(() -> Choices.unknown("ending for " + file, ending, endings(task)));
      return new Saved<>(ofFormat.apply(format, source), Optional.empty());
    }
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
  private static <X> Saved<X> readResult(
      Task<?, X> task, Source source, Function<Map<String, Object>, X> ofJson) {
    Map<String, Object> result = (Map<String, Object>) source.json();
    try {
      if (result.get("formatVersion") instanceof Number version
          && version.doubleValue() > Result.FORMAT_VERSION) {
        throw new InputException("it has formatVersion " + version + ". Open it in a newer Kinbo.");
      }
      if (result.get("problem") instanceof String id && !id.equals(task.problem().id())) {
        throw new InputException("it solves '" + id + "', not '" + task.problem().id() + "'.");
      }
      if (!(result.getOrDefault("solution", result) instanceof Map<?, ?> solution)) {
        throw new InputException("its \"solution\" is not an object. Give a saved result.");
      }
      return new Saved<>(
          ofJson.apply((Map<String, Object>) solution),
          result.get("objective") instanceof Number claimed
              ? Optional.of(new BigDecimal(claimed.toString()))
              : Optional.empty());
    } catch (InputException wrong) {
      throw new InputException(source.name() + ": " + wrong.getMessage(), wrong);
    }
  }

  /** Whose code reads and writes such a file: a registered format's, or else the problem's. */
  private Callee handlerOf(Task<?, ?> task, Path file) {
    return catalog
        .index()
        .calleeOf(
            format(task, ending(String.valueOf(file.getFileName())))
                .<Extension>map(format -> format)
                .filter(catalog.extensions()::contains)
                .orElse(task.problem()));
  }

  private <I, X> Optional<SolutionFormat<I, X>> format(Task<I, X> task, String ending) {
    String id = isTableAsWorkbook(task, ending) ? CSV : ending;
    return formats(task).stream().filter(format -> format.id().equals(id)).findFirst();
  }

  /** Every problem that writes CSV gets workbooks of the same rows, unless it has its own. */
  private boolean isTableAsWorkbook(Task<?, ?> task, String ending) {
    List<String> ids = formats(task).stream().map(Extension::id).toList();
    return ending.equals(WORKBOOK) && ids.contains(CSV) && !ids.contains(WORKBOOK);
  }

  private <I, X> List<SolutionFormat<I, X>> formats(Task<I, X> task) {
    return catalog.solutionFormats(task.problem()).stream()
        .filter(format -> format.suits(task.instance()))
        .toList();
  }

  private static String ending(String fileName) {
    return fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
