package dev.kinbo.engine.catalog;

import dev.kinbo.api.Extension;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Tells from a stack trace whose code was running, so that the hot path need keep no record. */
public final class Blame {
  private static final String ENGINE = "dev.kinbo.engine.";

  /** An extension on a stack, or one that lies beside a class on it, and what to call it. */
  private record Suspect(Extension extension, String words) {}

  private Blame() {}

  /**
   * Names the innermost extension on the stack, with where it came from. Other plugins further out
   * are named too, since a bad argument or an endless loop shows up in the code that it calls.
   */
  public static String culprit(ExtensionIndex extensions, StackTraceElement[] stack) {
    List<String> names = onStack(extensions, stack).stream().map(Suspect::words).toList();
    if (names.size() <= 1) {
      return names.isEmpty() ? innermostCode(stack) : names.get(0);
    }
    List<String> callers = names.subList(1, names.size());
    return names.get(0) + " (called by " + String.join(" and ", callers) + ")";
  }

  /** An extension of each jar that {@link #culprit} names. */
  public static List<Extension> suspects(ExtensionIndex extensions, StackTraceElement[] stack) {
    return onStack(extensions, stack).stream().map(Suspect::extension).toList();
  }

  /** Whether the thread with this stack has called {@code System.exit}, which never returns. */
  public static boolean isExiting(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .anyMatch(
            frame ->
                frame.getClassName().equals(Runtime.class.getName())
                    && frame.getMethodName().equals("exit"));
  }

  /** The fault of a thread that {@link #isExiting}. */
  public static String exitCall(ExtensionIndex extensions, StackTraceElement[] stack) {
    return culprit(extensions, stack) + " called System.exit. A plugin must throw instead";
  }

  private static String innermostCode(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> !frame.getClassName().matches("(java|jdk|sun|com\\.google)\\..*"))
        .findFirst()
        .map(frame -> "the code at " + frame)
        .orElse("a thread");
  }

  private static List<Suspect> onStack(ExtensionIndex extensions, StackTraceElement[] stack) {
    Map<String, Suspect> byOrigin = new LinkedHashMap<>();
    for (StackTraceElement frame : stack) {
      if (byOrigin.isEmpty() || !frame.getClassName().startsWith(ENGINE)) {
        note(extensions, frame, byOrigin);
      }
    }
    return List.copyOf(byOrigin.values());
  }

  /** Notes the extension that a frame belongs to, or else its class if it lies beside one. */
  private static void note(
      ExtensionIndex extensions, StackTraceElement frame, Map<String, Suspect> byOrigin) {
    String type = frame.getClassName();
    List<Extension> neighbors =
        extensions.all().stream().filter(each -> isBeside(frame, each.getClass())).toList();
    if (neighbors.isEmpty()) {
      return;
    }
    Optional<Extension> owner =
        neighbors.stream()
            .filter(each -> (type + "$").startsWith(each.getClass().getName() + "$"))
            .findFirst();
    Extension extension = owner.orElse(neighbors.get(0));
    String origin = extensions.originOf(extension);
    String name = owner.isPresent() ? "the " + extension : type;
    byOrigin.putIfAbsent(origin, new Suspect(extension, name + " from " + origin));
  }

  /** Plugins may share package and class names, so the module and the loader must match too. */
  private static boolean isBeside(StackTraceElement frame, Class<?> extension) {
    String type = frame.getClassName();
    String typePackage = type.substring(0, Math.max(0, type.lastIndexOf('.')));
    return typePackage.equals(extension.getPackageName())
        && Objects.equals(frame.getModuleName(), extension.getModule().getName())
        && Objects.equals(frame.getClassLoaderName(), extension.getClassLoader().getName());
  }
}
