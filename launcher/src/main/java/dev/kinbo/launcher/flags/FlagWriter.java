package dev.kinbo.launcher.flags;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.input.ColumnChoices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Turns options back into the flags that give them. */
public final class FlagWriter {
  private FlagWriter() {}

  /** Threads and seed are given even at their defaults, which may differ by machine or release. */
  public static List<String> of(Options options) {
    List<String> words = new ArrayList<>();
    options.problem().ifPresent(id -> words.addAll(List.of("--problem", id)));
    options.format().ifPresent(id -> words.addAll(List.of("--format", id)));
    options.settings().forEach((key, value) -> words.addAll(assignment(key, value)));
    options.strategy().ifPresent(id -> words.addAll(List.of("--strategy", id)));
    if (!options.neighborhoods().isEmpty()) {
      String ids = String.join(",", options.neighborhoods());
      // As a word of its own, one that starts with a hyphen might be read as a flag.
      words.addAll(
          ids.startsWith("-")
              ? List.of("--neighborhoods=" + ids)
              : List.of("--neighborhoods", ids));
    }
    options.time().ifPresent(time -> words.addAll(List.of("--time", seconds(time.toMillis()))));
    options.iterations().ifPresent(n -> words.addAll(List.of("--iterations", Long.toString(n))));
    options.stallTime().ifPresent(t -> words.addAll(List.of("--stall", seconds(t.toMillis()))));
    options.stallIterations().ifPresent(n -> words.addAll(List.of("--stall", Long.toString(n))));
    options.target().ifPresent(value -> words.addAll(List.of("--target", value.toPlainString())));
    words.addAll(List.of("--threads", Integer.toString(options.threads())));
    words.addAll(List.of("--seed", Long.toString(options.seed())));
    if (options.verify()) {
      words.add("--verify");
    }
    return words;
  }

  /** A line that a POSIX shell splits into these words. */
  public static String forShell(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w.,:=/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  private static List<String> assignment(String key, String value) {
    return key.startsWith(ColumnChoices.PREFIX)
        ? List.of("--column", key.substring(ColumnChoices.PREFIX.length()) + "=" + value)
        : List.of("--set", key + "=" + value);
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + "s";
  }
}
