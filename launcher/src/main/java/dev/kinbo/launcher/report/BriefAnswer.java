package dev.kinbo.launcher.report;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.engine.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The first table of a problem's report, if it is small enough for a terminal. */
public final class BriefAnswer<X> extends TaskReport<X> {
  // More show larger answers, and push the objective off the screen.
  private static final int MOST_ROWS = 60;
  private static final int MOST_CHARACTERS = 3000;

  private @Nullable Table answer;

  private BriefAnswer(Result<X> result) {
    super(result.task());
  }

  public static <X> Optional<Table> of(Result<X> result) {
    BriefAnswer<X> brief = new BriefAnswer<>(result);
    brief.take(result.solution());
    return Optional.ofNullable(brief.answer);
  }

  @Override
  int rowLimit(boolean first, int rows) {
    return first && rows <= MOST_ROWS ? rows : 0;
  }

  @Override
  void add(Table table) {
    long characters = table.rows().stream().flatMap(List::stream).mapToLong(String::length).sum();
    if (characters > 0 && characters <= MOST_CHARACTERS) {
      answer = table;
    }
  }

  @Override
  public void page(String heading) {}

  @Override
  public void text(String text) {}

  @Override
  public void picture(Consumer<Canvas> drawing) {}
}
