package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.catalog.Catalog;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells from a stack trace whose code was running, so that the hot path need keep no record. */
final class Blame {
  private Blame() {}

  /** Names the innermost extension on the stack, with where it came from. */
  static String culprit(Catalog catalog, StackTraceElement[] stack) {
    for (StackTraceElement frame : stack) {
      String type = frame.getClassName();
      Optional<String> named =
          find(catalog, extension -> (type + "$").startsWith(extension.getClass().getName() + "$"))
              .map(entry -> "the " + entry.extension() + " from " + entry.origin())
              .or(
                  () ->
                      find(catalog, extension -> isBeside(type, extension))
                          .map(entry -> type + " from " + entry.origin()));
      if (named.isPresent()) {
        return named.get();
      }
    }
    return "the search";
  }

  private static boolean isBeside(String type, Extension extension) {
    return type.startsWith(extension.getClass().getPackageName() + ".")
        && !type.startsWith(Blame.class.getPackageName() + ".");
  }

  private static Optional<Catalog.Entry> find(Catalog catalog, Predicate<Extension> test) {
    return catalog.entries().stream().filter(entry -> test.test(entry.extension())).findFirst();
  }
}
