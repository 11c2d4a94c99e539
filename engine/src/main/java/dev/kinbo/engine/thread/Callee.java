package dev.kinbo.engine.thread;

import dev.kinbo.api.Extension;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Someone whose code Kinbo calls.
 *
 * @param name what messages call it, such as "the strategy 'mine' from mine.jar"
 * @param origin its jar or module
 * @param loader the context class loader that its libraries need, or null if any will do
 */
public record Callee(String name, String origin, @Nullable ClassLoader loader) {
  public static Callee of(Extension extension, String origin) {
    ClassLoader own = extension.getClass().getClassLoader();
    boolean apart = !own.equals(Callee.class.getClassLoader());
    return new Callee("the " + extension + " from " + origin, origin, apart ? own : null);
  }

  /** Does work that calls this callee's code, on the calling thread. */
  public <T extends @Nullable Object> T call(Supplier<T> work) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    Calls calls = Calls.current();
    try {
      Callee caller = calls.switchTo(this);
      T result = work.get();
      calls.switchTo(caller);
      return result;
    } finally {
      Thread.currentThread().setContextClassLoader(context);
    }
  }

  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }
}
