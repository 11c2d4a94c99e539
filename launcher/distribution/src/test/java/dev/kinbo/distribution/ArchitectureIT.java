package dev.kinbo.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.kinbo.distribution.Installation.ROOT;
import static dev.kinbo.distribution.ShippedCode.jarOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.io.IOException;
import java.io.Serializable;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of the design, checked on the jars that are shipped. */
class ArchitectureIT {
  private static final String API = "dev.kinbo.api";
  private static final String ENGINE = "dev.kinbo.engine";
  private static final String LAUNCHER = "dev.kinbo.launcher";

  @TempDir static Path folder;
  private static Map<String, ModuleReference> modules;
  private static JavaClasses code;

  @BeforeAll
  static void readTheJars() throws IOException {
    ShippedCode shipped = ShippedCode.of(Installation.in(folder));
    modules = shipped.modules();
    code = shipped.classes();
  }

  private static List<String> required(String module, String pattern) {
    return modules.get(module).descriptor().requires().stream()
        .map(ModuleDescriptor.Requires::name)
        .filter(name -> name.matches(pattern))
        .toList();
  }

  @Test
  void eachModuleRequiresOnlyWhatItMay() {
    String kinbo = "dev\\.kinbo\\..*";
    String beyondTheJdk = "(?!java\\.).*";
    assertThat(required(API, beyondTheJdk)).containsExactly("org.jspecify");
    assertThat(required(ENGINE, kinbo)).containsExactly(API);
    assertThat(required(LAUNCHER, kinbo)).containsExactly(ENGINE);
    assertThat(required("dev.kinbo.model", beyondTheJdk)).containsExactly(API);
    assertThat(required("dev.kinbo.routing", beyondTheJdk))
        .containsExactlyInAnyOrder("dev.kinbo.model", "dev.kinbo.tsp");
    assertThat(required("dev.kinbo.sheets", beyondTheJdk)).containsExactly("dev.kinbo.packing");
    for (String problem : Installation.SAMPLES.keySet()) {
      assertThat(required("dev.kinbo." + problem, beyondTheJdk)).as(problem).containsExactly(API);
    }
    for (String plugin : List.of("dev.kinbo.cluster", "dev.kinbo.scaffold")) {
      assertThat(required(plugin, kinbo)).as(plugin).containsExactly(API);
    }
  }

  @Test
  void nothingBuiltInIsPrivileged() {
    // Only the engine has friends: the two modules that host it. No problem or plugin is one.
    Set<String> hosts = Set.of("dev.kinbo.launcher", "dev.kinbo.testkit");
    modules.forEach(
        (name, module) ->
            assertThat(module.descriptor().exports())
                .as(name)
                .filteredOn(ModuleDescriptor.Exports::isQualified)
                .allMatch(it -> name.equals(ENGINE) && hosts.containsAll(it.targets())));
    String[] generic = {ENGINE + ".strategy..", ENGINE + ".neighborhood.."};
    classes()
        .that()
        .resideInAnyPackage(generic)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(generic[0], generic[1], API + "..", "java..", "org.jspecify..")
        .check(code);
    noClasses()
        .that()
        .resideOutsideOfPackages(generic)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(generic)
        .check(code);
  }

  @Test
  void theEngineAndTheLauncherNameNoProblem() throws IOException {
    // The second line finds a name inside a camel-case word.
    Pattern names =
        Pattern.compile(
            "(?i:(?<![a-z])(a?tsp|salesman|set.?(partition|cover)|packing|routing|guillotine))"
                + "|Tsp|SetPartition|Packing|Routing");
    for (String module : List.of("api", "engine", "launcher")) {
      List<Path> sources = Installation.treeOf(ROOT.resolve(module).resolve("src/main"));
      for (Path source : sources.stream().filter(Files::isRegularFile).toList()) {
        assertThat(Files.readAllLines(source)).as("%s", source).noneMatch(names.asPredicate());
      }
    }
  }

  @Test
  void pluginsNeverSeeGuice() {
    String[] guice = {"com.google.inject..", "jakarta.inject.."};
    noClasses()
        .that()
        .resideOutsideOfPackages(ENGINE + "..", LAUNCHER + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(guice)
        .check(code);
    assertThat(modules.get(LAUNCHER).descriptor().exports()).isEmpty();
    ModuleDescriptor engine = modules.get(ENGINE).descriptor();
    assertThat(engine.requires())
        .filteredOn(it -> it.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
        .extracting(ModuleDescriptor.Requires::name)
        .containsExactly(API);
    List<String> exported =
        engine.exports().stream()
            .filter(it -> !it.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .toList();
    assertThat(code)
        .filteredOn(type -> exported.contains(type.getPackageName()) && isVisible(type))
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(typesShownBy(type))
                    .as(type.getName())
                    .noneMatch(JavaClass.Predicates.resideInAnyPackage(guice)));
  }

  private static boolean isVisible(HasModifiers declaration) {
    return declaration.getModifiers().contains(JavaModifier.PUBLIC)
        || declaration.getModifiers().contains(JavaModifier.PROTECTED);
  }

  /** The supertypes and annotations of a class, and the types in its visible members. */
  private static Set<JavaClass> typesShownBy(JavaClass type) {
    Set<JavaClass> shown = new HashSet<>(type.getAllClassesSelfIsAssignableTo());
    type.getAnnotations().forEach(annotation -> shown.add(annotation.getRawType()));
    for (JavaMember member : type.getAllMembers()) {
      if (isVisible(member)) {
        shown.addAll(member.getAllInvolvedRawTypes());
        member.getAnnotations().forEach(annotation -> shown.add(annotation.getRawType()));
      }
    }
    return shown;
  }

  @Test
  void nothingUsesJavaSerialization() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.(Object(In|Out)put(Stream)?|Externalizable)")
        .check(code);
    assertThat(code)
        .noneMatch(
            type ->
                type.getRawInterfaces().stream()
                    .anyMatch(it -> it.isEquivalentTo(Serializable.class)));
  }

  @Test
  void randomnessIsPassedIn() {
    // These two make up names, for a temporary file and a remote job. No result depends on them.
    Set<String> namers = Set.of(ENGINE + ".output.OutputFile", "dev.kinbo.cluster.RemoteRunner");
    assertThat(code.stream().flatMap(type -> type.getCodeUnitAccessesFromSelf().stream()))
        .filteredOn(access -> isAmbient(access.getTarget()))
        .extracting(access -> access.getOriginOwner().getName())
        .hasSameElementsAs(namers);
  }

  private static boolean isAmbient(CodeUnitAccessTarget target) {
    return target
        .getFullName()
        .matches(
            String.join(
                "|",
                "java\\.lang\\.(Strict)?Math\\.random\\(\\)",
                "java\\.util\\.(Splittable)?Random\\.<init>\\(\\)",
                "java\\.util\\.random\\.RandomGenerator.*\\.(of\\(.*|getDefault\\(\\)|create\\(\\))",
                "java\\.util\\.Collections\\.shuffle\\(java\\.util\\.List\\)",
                "java\\.util\\.UUID\\.randomUUID\\(\\)",
                ".*\\.(ThreadLocal|Secure)Random\\..*"));
  }

  @Test
  void theModulePathAndTheClassPathFindTheSameExtensions() throws IOException {
    String service = API + ".Extension";
    for (ModuleReference module : modules.values()) {
      List<String> declared =
          module.descriptor().provides().stream()
              .filter(provides -> provides.service().equals(service))
              .flatMap(provides -> provides.providers().stream())
              .toList();
      try (ZipFile jar = new ZipFile(jarOf(module).toFile())) {
        ZipEntry entry = jar.getEntry("META-INF/services/" + service);
        String listed =
            entry == null ? "" : new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
        // In the same order, too: the first of a kind may be a default.
        assertThat(listed.lines().filter(line -> !line.isBlank() && !line.startsWith("#")))
            .as(module.descriptor().name())
            .containsExactlyElementsOf(declared);
      }
    }
  }

  @Test
  void eachProblemWorksWithoutTheOthers(@TempDir Path elsewhere) throws IOException {
    Installation trimmed = Installation.in(elsewhere).withUnwritableCache();
    // Each drop-in requires a problem, and without it would be skipped with a warning.
    trimmed.run(
        "", "sh", "-ec", "rm \"$0\"/plugins/*.jar \"$0\"/lib/kinbo-problem-*", trimmed.home());
    for (String problem : Installation.SAMPLES.keySet()) {
      Path jar = jarOf(modules.get("dev.kinbo." + problem));
      Path alone = Files.copy(jar, trimmed.home().resolve("lib").resolve(jar.getFileName()));
      trimmed.assertSolves(problem);
      Files.delete(alone);
    }
  }
}
