package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which copy of a library or a plugin is used. Each plugin's description says what it got. */
class LibrariesIT {
  private static final String GUAVA = "com.google.common.base.Strings";
  private static final String JACKSON = "com.fasterxml.jackson.core.JsonFactory";
  private static final String PICOCLI = "picocli.CommandLine";

  @TempDir static Path scratch;
  private static Path folder;
  private static Run listing;
  private static Catalog onClassPath;

  private static JarBuilder jar() throws IOException {
    return new JarBuilder(scratch);
  }

  private static Path at(String name) {
    return folder.resolve(name);
  }

  @BeforeAll
  static void fillFolder() throws IOException {
    folder = scratch.resolve("plugins");
    addRivalsOfKinbosLibraries();
    addFatJars();
    addVersions();
    listing = Run.kinbo("list", "--plugins", folder);
    onClassPath = Kinbo.withPlugins(List.of(folder)).catalog();
  }

  private static void addRivalsOfKinbosLibraries() throws IOException {
    Path guava = jar().named(GUAVA, "own Guava").write(at("plain.lib/guava.jar"));
    Path jackson =
        jar()
            .module("com.fasterxml.jackson.core", "exports com.fasterxml.jackson.core;")
            .named(JACKSON, "own Jackson")
            .write(at("plain.lib/jackson.jar"));
    jar()
        .services()
        .against(guava, jackson)
        .provider("plain", GUAVA + ".name() + ' ' + " + JACKSON + ".name()")
        .write(at("plain.jar"));

    Path automatic =
        jar()
            .against(jackson)
            .source(
                "helper.Helper",
                "public class Helper { public static String name() { return %s.name(); } }"
                    .formatted(JACKSON))
            .write(at("mixed.lib/helper-1.0.jar"));
    Files.copy(jackson, at("mixed.lib/jackson.jar"));
    Path mixed =
        jar()
            .pluginModule(
                "mixed", "requires helper; requires com.fasterxml.jackson.core; exports base;")
            .against(jackson, automatic)
            .named("base.Base", "from mixed")
            .provider("mixed", JACKSON + ".name() + ' ' + helper.Helper.name()")
            .write(at("mixed.jar"));
    jar()
        .module(
            "addon",
            "requires dev.kinbo.api; requires mixed; provides dev.kinbo.api.Extension with shared.Factory;")
        .against(mixed, jackson, automatic)
        .provider("addon", "base.Base.name()")
        .source(
            "shared.Factory",
            """
            public class Factory {
              private Factory() {}
              public static Provider provider() throws Exception { return new Provider(); }
            }
            """)
        .write(at("addon.jar"));

    Path loose =
        jar()
            .module("info.picocli", "exports picocli;")
            .named(PICOCLI, "loose picocli")
            .write(at("picocli.jar"));
    jar().services().against(loose).provider("beside", PICOCLI + ".name()").write(at("beside.jar"));
    jar()
        .pluginModule("near", "requires info.picocli;")
        .against(loose)
        .provider("near", PICOCLI + ".name()")
        .write(at("near.jar"));
  }

  /** Each keeps the descriptor of a library that Kinbo has too. */
  private static void addFatJars() throws IOException {
    String versioned = "META-INF/versions/9/module-info.class";
    byte[] jspecify;
    try (FileSystem library = FileSystems.newFileSystem(Run.LIB.resolve("jspecify.jar"))) {
      jspecify = Files.readAllBytes(library.getPath("module-info.class"));
    }
    jar()
        .services()
        .manifest("Multi-Release: true")
        .entry(versioned, jspecify)
        .provider("fat", "\"multi-release\"")
        .write(at("fat.jar"));
    jar()
        .services()
        .entry("module-info.class", jspecify)
        .provider("stout", "\"at the root\"")
        .write(at("stout.jar"));
  }

  private static void addVersions() throws IOException {
    for (String version : List.of("1.9", "1.10", "1.10-SNAPSHOT")) {
      jar()
          .services()
          .provider("named", '"' + version + '"')
          .write(at("named-" + version + ".jar"));
    }
    for (int version = 1; version <= 2; version++) {
      jar()
          .pluginModule("declared", "")
          .version(version + ".0")
          .provider("declared", "" + version)
          .write(at(version == 1 ? "a-old.jar" : "b-new.jar"));
    }
    jar().services().provider("sound", "\"older\"").write(at("sound-1.0.jar"));
    jar().services().provider("sound", "Integer.parseInt(\"boom\")").write(at("sound-2.0.jar"));
  }

  @ParameterizedTest
  @CsvSource({
    "plain,    plain.jar,      own Guava own Jackson",
    "mixed,    mixed.jar,      own Jackson own Jackson",
    "addon,    addon.jar,      from mixed",
    "beside,   beside.jar,     loose picocli",
    "near,     near.jar,       loose picocli",
    "fat,      fat.jar,        multi-release",
    "stout,    stout.jar,      at the root",
    "named,    named-1.10.jar, 1.10",
    "declared, b-new.jar,      2",
    "sound,    sound-1.0.jar,  older"
  })
  void eachPluginGetsWhatItBrings(String id, String jar, String description) {
    assertThat(listing.out())
        .as(listing.err())
        .containsPattern(" " + id + " +" + jar + " +" + description);
    assertThat(onClassPath.entries())
        .as("%s", onClassPath.skipped())
        .anyMatch(
            entry ->
                entry.origin().equals(jar) && entry.extension().description().equals(description));
  }

  @Test
  void theOtherVersionsAreNamed() {
    assertThat(listing.err())
        .containsPattern(
            "Skipped named-1.9.jar: .*named-1.10.jar is the same plugin, named, and is newer")
        .contains("Skipped a-old.jar", "Skipped sound-2.0.jar: making its extensions threw");
  }
}
