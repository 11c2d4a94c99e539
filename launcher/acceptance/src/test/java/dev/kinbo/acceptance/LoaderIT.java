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

/** One folder holds every kind of good and bad jar, so each is seen not to harm the others. */
class LoaderIT {
  private static final String LIBRARY = "lib.Library.name()";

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
    folder = Files.createDirectory(scratch.resolve("my plugins"));
    addSoundPlugins();
    addPluginsWithLibraries();
    addBrokenPlugins();
    addMisbuiltPlugins();
    listing = Run.kinbo("list", "--plugins", folder, "--plugins", folder.resolve("."));
    onClassPath = Kinbo.withPlugins(List.of(folder)).catalog();
  }

  private static void addSoundPlugins() throws IOException {
    String ownLayer = "(Provider.class.getModule().getLayer() != ModuleLayer.boot())";
    Path base =
        jar()
            .pluginModule("base", "exports base;")
            .named("base.Base", "from base")
            .provider("base", ownLayer)
            .write(at("base.jar"));
    jar()
        .pluginModule("addon", "requires base;")
        .against(base)
        .provider("addon", "base.Base.name()")
        .write(at("addon.jar"));
    jar()
        .services()
        .manifest("Kinbo-Requires: base")
        .against(base)
        .provider("plain-addon", "base.Base.name()")
        .write(at("a-plain-addon.jar"));
    jar().services().provider("native", "\"oddly named\"").write(at("my-native-plugin.jar"));
    jar()
        .pluginModule("database", "requires java.sql;")
        .provider("database", "java.sql.JDBCType.BLOB")
        .write(at("database.jar"));
    jar().services().provider("check", "\"an impostor\"").write(at("impostor.jar"));
  }

  private static void addPluginsWithLibraries() throws IOException {
    for (int version = 1; version <= 2; version++) {
      Path library =
          jar()
              .module("lib", "exports lib;")
              .version(version + ".0")
              .named("lib.Library", "version " + version)
              .write(at("lib-" + version + ".0.jar"));
      jar()
          .pluginModule("user.v" + version + "x", "requires lib;")
          .against(library)
          .provider("user-" + version, LIBRARY)
          .write(at("user" + version + ".jar"));
    }
    Path own = jar().named("lib.Library", "version 3").write(at("plain.lib/lib-3.0.jar"));
    Files.copy(JarBuilder.API, at("plain.lib/kinbo-api.jar"));
    jar().services().against(own).provider("plain", LIBRARY).write(at("plain.jar"));
    jar().services().against(own).provider("undecided", LIBRARY).write(at("undecided.jar"));

    Path automatic = Files.copy(own, Files.createDirectory(at("auto.lib")).resolve("lib-3.0.jar"));
    jar()
        .pluginModule("auto", "requires lib;")
        .against(automatic)
        .provider("auto", LIBRARY)
        .write(at("auto.jar"));

    Path picocli =
        jar()
            .module("info.picocli", "exports picocli;")
            .named("picocli.CommandLine", "its own picocli")
            .write(at("rival.lib/picocli.jar"));
    jar()
        .pluginModule("rival", "requires info.picocli;")
        .against(picocli)
        .provider("rival", "picocli.CommandLine.name()")
        .write(at("rival.jar"));
  }

  private static void addBrokenPlugins() throws IOException {
    Files.writeString(at("corrupt.jar"), "not a zip");
    Files.copy(JarBuilder.API, at("kinbo-api.jar"));
    Files.copy(at("base.jar"), at("base2.jar"));
    jar().services().provider("base", "1").write(at("same-id.jar"));
    Path throwing =
        jar()
            .pluginModule("throwing", "")
            .provider("throwing", "Integer.parseInt(\"boom\")")
            .write(at("throwing.jar"));
    jar()
        .pluginModule("dependent", "requires throwing;")
        .against(throwing)
        .provider("dependent", "1")
        .write(at("dependent.jar"));
    Path absent =
        jar()
            .module("absent", "exports absent;")
            .named("absent.Absent", "")
            .write(scratch.resolve("absent.jar"));
    jar()
        .pluginModule("needy", "requires absent;")
        .against(absent)
        .provider("needy", "absent.Absent.name()")
        .write(at("needy.jar"));
    jar().services().manifest("Kinbo-Requires: egg").provider("hen", "1").write(at("hen.jar"));
    jar().services().manifest("Kinbo-Requires: hen").provider("egg", "1").write(at("egg.jar"));
    jar().services().provider("torn", "1").write(at("torn.jar"));
    Files.writeString(Files.createDirectory(at("torn.lib")).resolve("half.jar"), "PK");
  }

  private static void addMisbuiltPlugins() throws IOException {
    String extension = "dev/kinbo/api/Extension.class";
    try (FileSystem api = FileSystems.newFileSystem(JarBuilder.API)) {
      jar()
          .services()
          .entry(extension, Files.readAllBytes(api.getPath(extension)))
          .provider("shaded", "1")
          .write(at("shaded.jar"));
    }
    jar().pluginModule("future", "").provider("future", "1").forNewerJava().write(at("future.jar"));
    jar().services().provider("later", "1").forNewerJava().write(at("later.jar"));
    jar().services().manifest("Kinbo-Version: 1.999").provider("next", "1").write(at("next.jar"));
    jar()
        .module("mute", "requires dev.kinbo.api;")
        .services()
        .provider("mute", "1")
        .write(at("mute.jar"));
    jar().services().named("shared.Other", "").write(at("typo.jar"));

    Path newerApi =
        jar()
            .module("dev.kinbo.api", "exports dev.kinbo.api;")
            .version("99.0")
            .source("dev.kinbo.api.Extension", "public class Extension {}")
            .source("dev.kinbo.api.Oracle", "public class Oracle extends Extension {}")
            .write(scratch.resolve("newer-api.jar"));
    String oracle = "public class Provider extends dev.kinbo.api.Oracle {}";
    jar()
        .api(newerApi)
        .pluginModule("newer", "")
        .source("shared.Provider", oracle)
        .write(at("newer.jar"));
    jar().api(newerApi).services().source("shared.Provider", oracle).write(at("undeclared.jar"));
  }

  @ParameterizedTest
  @CsvSource({
    "base,        base.jar,             true",
    "addon,       addon.jar,            from base",
    "plain-addon, a-plain-addon.jar,    from base",
    "native,      my-native-plugin.jar, oddly named",
    "database,    database.jar,         BLOB",
    "user-1,      user1.jar,            version 1",
    "user-2,      user2.jar,            version 2",
    "plain,       plain.jar,            version 3",
    "auto,        auto.jar,             version 3",
    "rival,       rival.jar,            its own picocli"
  })
  void loadsAndListsWithItsOrigin(String id, String jar, String description) {
    assertThat(listing.status()).as(listing.err()).isZero();
    assertThat(listing.out())
        .as(listing.err())
        .containsPattern(" " + id + " +" + jar + " +" + description);
    assertThat(listing.err()).doesNotContain("Skipped " + jar);
    assertThat(onClassPath.entries())
        .as("%s", onClassPath.skipped())
        .anyMatch(
            entry ->
                entry.origin().equals(jar) && entry.extension().description().equals(description));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          corrupt.jar    | cannot be read as a jar
          kinbo-api.jar  | Kinbo already has the module dev.kinbo.api
          base2.jar      | base.jar is the same plugin
          same-id.jar    | the id of its command 'base' is taken by base.jar
          throwing.jar   | threw java.lang.NumberFormatException: For input string: "boom"
          dependent.jar  | requires throwing.jar, which was skipped
          needy.jar      | absent
          undecided.jar  | needs the class lib.Library
          hen.jar        | requires egg.jar, which leads back to it
          egg.jar        | requires hen.jar, which was skipped
          torn.jar       | half.jar, but it cannot be read as a jar
          shaded.jar     | holds a copy of Kinbo's API
          future.jar     | was built for Java
          later.jar      | was built for Java
          next.jar       | was built for Kinbo 1.999
          newer.jar      | was built for Kinbo 99.0
          undeclared.jar | uses dev.kinbo.api.Oracle, which this version of Kinbo lacks
          mute.jar       | provides dev.kinbo.api.Extension with shared.Provider;
          typo.jar       | shared/Provider.class, but has no such file
          """)
  void skipsWithTheReason(String jar, String reason) {
    assertThat(listing.err().lines().filter(line -> line.contains("Skipped " + jar + ": ")))
        .as(listing.err())
        .singleElement()
        .asString()
        .contains(reason);
    assertThat(listing.out()).doesNotContain(" " + jar + " ");
    assertThat(onClassPath.skipped())
        .anyMatch(skipped -> skipped.origin().equals(jar) && skipped.reason().contains(reason));
  }

  @Test
  void explainsAJarThatRegistersNothing(@TempDir Path alone) throws IOException {
    jar().provider("forgotten", "1").write(alone.resolve("forgotten.jar"));
    assertThat(Kinbo.withPlugins(List.of(alone)).catalog().skipped())
        .singleElement()
        .matches(skipped -> skipped.reason().contains("provides no extension"));
  }

  @Test
  void refusesAFolderThatIsNotThere() {
    Run run = Run.kinbo("list", "--plugins", at("nowhere"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("nowhere is not a folder");
  }

  @Test
  void dispatchesACommandWithItsArgumentsAndStatus() {
    Run run = Run.kinbo("addon", "--port=1", "--plugins", folder, "--help", "x");
    assertThat(run.out()).isEqualToIgnoringNewLines("got [--port=1, --help, x]");
    assertThat(run.status()).isEqualTo(7);
  }

  @Test
  void namesACommandThatThrows() {
    Run run = Run.kinbo("addon", "--plugins", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("the command 'addon' from addon.jar threw");
  }

  @Test
  void listsCommandsInTheHelp() {
    Run run = Run.kinbo("--plugins", folder, "--help");
    assertThat(run.out()).containsPattern("addon +from base").contains("new-plugin", "solve");
    assertThat(run.err()).contains("command 'check' from impostor.jar is hidden");
  }
}
