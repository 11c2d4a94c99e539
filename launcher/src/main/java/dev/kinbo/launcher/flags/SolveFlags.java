package dev.kinbo.launcher.flags;

import dev.kinbo.engine.Options;
import java.util.List;
import picocli.CommandLine.Mixin;

/**
 * The flags of reading and searching, as a checkpoint, a job or a benchmark's configuration holds
 * them. None of them loads code or names an output.
 */
public final class SolveFlags {
  @Mixin ReadingFlags reading = new ReadingFlags();
  @Mixin SearchFlags searching = new SearchFlags();

  /** Reads what {@link FlagWriter} writes. An error starts with the place of the words. */
  public static SolveFlags parse(List<String> words, String place) {
    return FlagReader.parse(new SolveFlags(), words, place);
  }

  public SearchFlags searching() {
    return searching;
  }

  public Options applyTo(Options options) {
    return searching.applyTo(reading.applyTo(options));
  }
}
