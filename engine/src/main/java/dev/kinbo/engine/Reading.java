package dev.kinbo.engine;

import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.catalog.ExtensionIndex;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A way to read a file: a problem, and a format that gives its instances. */
record Reading(Problem<?, ?> problem, Format<?> format) {
  String flags() {
    return "--problem " + problem.id() + " --format " + format.id();
  }

  boolean isUsers() {
    return !ExtensionIndex.isKinbos(problem) || !ExtensionIndex.isKinbos(format);
  }

  /** Whether its problem is chosen only when the user asks for it. */
  boolean isOnRequest() {
    return !problem.requestedBy().isEmpty();
  }

  boolean isRequestedIn(Settings settings) {
    return problem.requestedBy().stream().anyMatch(asking -> settings.find(asking).isPresent());
  }

  /** Whether another problem has the better claim to this format's files. */
  boolean isOutrankedBy(Reading other) {
    return format.equals(other.format) && other.claim() > claim();
  }

  /** A format's files belong to the problem in its jar, or else to that in its instances' jar. */
  private int claim() {
    return sharesJar(format.getClass()) ? 2 : sharesJar(format.subject()) ? 1 : 0;
  }

  private boolean sharesJar(Class<?> type) {
    return Objects.equals(
        problem.getClass().getProtectionDomain().getCodeSource(),
        type.getProtectionDomain().getCodeSource());
  }

  // Spelled out, since linking a record's own would add 20 ms to every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reading reading
        && problem.equals(reading.problem)
        && format.equals(reading.format);
  }

  @Override
  public int hashCode() {
    return format.hashCode();
  }
}
