package dev.kinbo.engine.plugin;

import com.google.common.base.Throwables;
import dev.kinbo.engine.info.JarStatus;
import dev.kinbo.engine.thread.Watchdog;
import org.jspecify.annotations.Nullable;

/** Why a jar cannot be used. The message follows the jar's name, and ends with the remedy. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  final JarStatus status;

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a module to every launch.
  Rejection(JarStatus status, String reason, @Nullable Object... values) {
    super(reason.formatted(values));
    this.status = status;
  }

  /** Explains a static initializer or a constructor that did not end. */
  static Rejection of(Watchdog.Hang hang) {
    return new Rejection(JarStatus.FAILED, "making its extensions %s", hang.getMessage());
  }

  /** Explains what was thrown while a plugin's extensions were being made. */
  static Rejection of(Throwable thrown, String libraryFolder) {
    Throwable cause = Throwables.getRootCause(thrown);
    String detail = String.valueOf(cause.getMessage());
    boolean missing =
        cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError;
    if ((missing || cause instanceof IncompatibleClassChangeError)
        && detail.replace('/', '.').contains(Host.API + ".")) {
      return new Rejection(
          JarStatus.NEEDS_NEWER_KINBO,
          "it uses %s, which this version of Kinbo lacks. Upgrade Kinbo, or rebuild the plugin.",
          detail);
    }
    if (missing) {
      return new Rejection(
          JarStatus.MISSING_DEPENDENCY,
          "it needs the class %s. Put the library that holds it in %s.",
          detail,
          libraryFolder);
    }
    if (cause instanceof NoSuchMethodException || cause instanceof IllegalAccessException) {
      return new Rejection(
          JarStatus.MISBUILT,
          "an extension must be a public class with a public no-argument constructor: %s",
          detail);
    }
    StackTraceElement[] stack = cause.getStackTrace();
    return cause instanceof LinkageError || thrown.getCause() == null || stack.length == 0
        ? new Rejection(JarStatus.FAILED, "its extensions could not be made: %s", cause)
        : new Rejection(JarStatus.FAILED, "making its extensions threw %s at %s", cause, stack[0]);
  }
}
