package dev.kinbo.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksIT {
  @Test
  void everyLinkInTheSourceTreeLeadsSomewhere() throws IOException {
    List<Path> pages = pagesUnder(Installation.ROOT);
    assertThat(pages).contains(Installation.ROOT.resolve("plugins/README.md"));
    assertThat(pages).flatMap(ManualLinks::brokenIn).isEmpty();
  }

  /** Stays out of the build's folders, which other modules may be writing. */
  private static List<Path> pagesUnder(Path folder) throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".md")) {
          pages.add(file);
        } else if (Files.isDirectory(file) && !name.equals("target") && !name.startsWith(".")) {
          pages.addAll(pagesUnder(file));
        }
      }
    }
    return pages;
  }
}
