package dev.kinbo.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Follows the links and pictures of Markdown pages, but not those to the web. */
final class ManualLinks {
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|src=\")(?!https:)([^)\"#]*)(?:#([^)]*))?[)\"]");

  private ManualLinks() {}

  /** The links that lead to no file, or to no heading in it. */
  static List<String> brokenIn(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      if (Files.notExists(target)
          || (link.group(2) != null && !anchorsIn(target).contains(link.group(2)))) {
        broken.add(page.getFileName() + ": " + link.group());
      }
    }
    return broken;
  }

  private static List<String> anchorsIn(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
