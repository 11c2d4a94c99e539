package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.catalog.ExtensionIndex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Tells from a stack trace whose code was running, so that the hot path need keep no record. */
public final class Blame {
  private static final String ENGINE = "dev.kinbo.engine.";

  private Blame() {}

  /**
   * Names the innermost extension on the stack, with where it came from. Other plugins further out
   * are named too, since a bad argument or an endless loop shows up in the code that it calls.
   */
  public static String culprit(ExtensionIndex extensions, StackTraceElement[] stack) {
    Map<String, String> suspectByOrigin = new LinkedHashMap<>();
    for (StackTraceElement frame : stack) {
      if (suspectByOrigin.isEmpty() || !frame.getClassName().startsWith(ENGINE)) {
        note(extensions, frame, suspectByOrigin);
      }
    }
    List<String> suspects =
        suspectByOrigin.entrySet().stream()
            .map(suspect -> suspect.getValue() + " from " + suspect.getKey())
            .toList();
    if (suspects.size() <= 1) {
      return suspects.isEmpty() ? "the search" : suspects.get(0);
    }
    List<String> callers = suspects.subList(1, suspects.size());
    return suspects.get(0) + " (called by " + String.join(" and ", callers) + ")";
  }

  /** Notes the extension that a frame belongs to, or else its class if it lies beside one. */
  private static void note(
      ExtensionIndex extensions, StackTraceElement frame, Map<String, String> suspects) {
    String type = frame.getClassName();
    List<Extension> neighbors =
        extensions.all().stream().filter(each -> isBeside(frame, each.getClass())).toList();
    Optional<Extension> owner =
        neighbors.stream()
            .filter(each -> (type + "$").startsWith(each.getClass().getName() + "$"))
            .findFirst();
    if (owner.isPresent()) {
      suspects.putIfAbsent(extensions.originOf(owner.get()), "the " + owner.get());
    } else if (!neighbors.isEmpty()) {
      suspects.putIfAbsent(extensions.originOf(neighbors.get(0)), type);
    }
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
