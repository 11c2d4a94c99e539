package dev.kinbo.launcher.bench;

import com.google.common.base.Splitter;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.launcher.flags.FlagReader;
import dev.kinbo.launcher.flags.FlagWriter;
import dev.kinbo.launcher.flags.SolveFlags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The flags that say which configurations a benchmark compares. */
final class ConfigurationFlags {
  /** These keys of a grid are flags, and any other is a parameter. */
  private static final Set<String> FLAG_KEYS =
      Set.of("strategy", "neighborhoods", "time", "iterations", "stall", "threads");

  /** A plus that follows an id joins two words. Any other is the sign of the next. */
  private static final Pattern JOINING_PLUS = Pattern.compile("(?<=[^+])\\+");

  private static final String DEFAULT_NAME = "kinbo";

  @Option(
      names = "--config",
      paramLabel = "NAME=FLAGS",
      description = "A configuration, as in 'tabu=--strategy tabu'. The first is the baseline.")
  List<String> named = new ArrayList<>();

  @Option(
      names = "--grid",
      paramLabel = "KEY=A,B",
      description =
          "Try each value of a parameter, or of strategy, time, iterations, stall, threads or"
              + " neighborhoods (joined by +, as in a+b, +a++b or +a+-b).")
  List<String> grids = new ArrayList<>();

  @Option(
      names = "--external",
      paramLabel = "NAME=COMMAND",
      description =
          "A competitor, run by the shell, with {instance}, {solution.ENDING}, {seed}, {time} and"
              + " {threads} filled in.")
  List<String> externals = new ArrayList<>();

  /** Each named configuration at each point of the grids, then the competitors. */
  List<Configuration> configurations(Options shared, Catalog catalog) {
    List<Configuration> own = new ArrayList<>();
    for (String text : named) {
      String[] parts = split(text, "--config", "NAME=FLAGS");
      String place = "--config " + parts[0];
      own.add(ofKinbo(parts[0], apply(FlagReader.split(parts[1], place), shared, place)));
    }
    if (own.isEmpty()) {
      own.add(ofKinbo(grids.isEmpty() ? DEFAULT_NAME : "", shared));
    }
    for (String grid : grids) {
      own = own.stream().flatMap(each -> vary(each, grid).stream()).toList();
    }
    own.forEach(each -> requireKnown(each.options(), catalog));
    List<Configuration> configurations = new ArrayList<>(own);
    for (String text : externals) {
      String[] parts = split(text, "--external", "NAME=COMMAND");
      Competitor competitor = new Competitor(parts[1], shared);
      String flags = flags(shared) + " --external " + FlagWriter.forShell(List.of(parts[1]));
      configurations.add(
          new Configuration(
              parts[0], shared, flags.replaceAll("\\s", " "), Optional.of(competitor)));
    }
    requireDistinctNames(configurations);
    return configurations;
  }

  private static Configuration ofKinbo(String name, Options options) {
    return new Configuration(name, options, flags(options), Optional.empty());
  }

  private static List<Configuration> vary(Configuration base, String grid) {
    String[] parts = split(grid, "--grid", "KEY=A,B");
    String key = parts[0];
    List<Configuration> varied = new ArrayList<>();
    for (String value : Splitter.on(',').trimResults().split(parts[1])) {
      List<String> words =
          FLAG_KEYS.contains(key)
              ? List.of("--" + key + "=" + JOINING_PLUS.matcher(value).replaceAll(","))
              : List.of("--set", key + "=" + value);
      varied.add(
          ofKinbo(
              (base.name() + " " + key + "=" + value).strip(),
              apply(words, base.options(), "--grid " + key)));
    }
    return varied;
  }

  private static Options apply(List<String> words, Options options, String place) {
    SolveFlags flags = SolveFlags.parse(words, place);
    if (flags.searching().hasSeed()) {
      throw new InputException(place + ": all configurations share their seeds. Move --seed out.");
    }
    return flags.applyTo(options);
  }

  private static String[] split(String text, String flag, String form) {
    String[] parts = text.split("=", 2);
    parts[0] = parts[0].strip();
    if (parts.length < 2 || !parts[0].matches("[^-\\p{Cntrl}]\\P{Cntrl}*")) {
      throw new InputException(flag + " takes " + form + ", not '" + text + "'.");
    }
    return parts;
  }

  private static String flags(Options options) {
    List<String> words = new ArrayList<>(FlagWriter.of(options));
    int seed = words.lastIndexOf("--seed");
    words.subList(seed, seed + 2).clear();
    return FlagWriter.forShell(words);
  }

  /** A misspelling would otherwise fail every run, one by one. */
  private static void requireKnown(Options options, Catalog catalog) {
    KeyValueSettings.of(catalog.extensions(), options.settings()).validate(catalog.extensions());
    options.problem().ifPresent(catalog::problem);
    options.strategy().ifPresent(id -> Choices.pick("strategy", id, all(Strategy.class, catalog)));
    for (String id : options.neighborhoods()) {
      Class<?> kind = id.startsWith("-") ? Operator.class : Neighborhood.class;
      Choices.pick("neighborhood", id.replaceFirst("^[+-]", ""), all(kind, catalog));
    }
  }

  private static List<Extension> all(Class<?> kind, Catalog catalog) {
    return catalog.extensions().stream().filter(kind::isInstance).toList();
  }

  private static void requireDistinctNames(List<Configuration> configurations) {
    Set<String> names = new HashSet<>();
    for (Configuration configuration : configurations) {
      if (!names.add(configuration.name())) {
        throw new InputException(
            "Two configurations are named '" + configuration.name() + "'. Rename or remove one.");
      }
    }
  }
}
