package dev.kinbo.engine.thread;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A daemon thread whose context class loader is that of the plugin which asks for it, so that the
 * plugin's libraries find their services and resources. The loader is read from the stack, since
 * one search calls several plugins by turns, millions of times a second.
 */
public final class PluginThread extends Thread {
  private static final Set<ClassLoader> PLUGIN_LOADERS =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private static final Set<PluginThread> RUNNING = ConcurrentHashMap.newKeySet();

  private final Thread creator = currentThread();

  /** Whether someone has set another loader, which then holds until the first is put back. */
  private volatile boolean overridden;

  private volatile @Nullable ClassLoader override;
  private volatile @Nullable String linuxId;

  public PluginThread(Runnable work) {
    this(work, "kinbo-plugin");
  }

  public PluginThread(Runnable work, String name) {
    super(work, name);
    setDaemon(true);
  }

  /** Makes a loader the context of the code that it loads. */
  public static void register(ClassLoader pluginLoader) {
    PLUGIN_LOADERS.add(pluginLoader);
  }

  /**
   * Does work that may call a plugin, for as long as it takes. It stays on the calling thread if
   * that will do. Otherwise what it throws is thrown here, and an interrupt is passed on to it.
   */
  public static <T extends @Nullable Object> T call(Supplier<T> work) {
    if (currentThread() instanceof PluginThread || PLUGIN_LOADERS.isEmpty()) {
      return work.get();
    }
    return Errand.start(work).result();
  }

  /** As {@link #call}, for work with no result. */
  public static void execute(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /** The threads that the calling thread started, or that those did, and that still run. */
  static List<PluginThread> descendants() {
    return RUNNING.stream().filter(thread -> thread.descendsFrom(currentThread())).toList();
  }

  private boolean descendsFrom(Thread ancestor) {
    return creator.equals(ancestor)
        || (creator instanceof PluginThread parent && parent.descendsFrom(ancestor));
  }

  /** What Linux calls this thread. Absent on other systems. */
  Optional<String> linuxId() {
    return Optional.ofNullable(linuxId);
  }

  @Override
  public void run() {
    try {
      linuxId = String.valueOf(Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName());
    } catch (IOException | UnsupportedOperationException notLinux) {
      linuxId = null;
    }
    RUNNING.add(this);
    try {
      super.run();
    } finally {
      RUNNING.remove(this);
    }
  }

  @Override
  public @Nullable ClassLoader getContextClassLoader() {
    return overridden ? override : innermostPlugin();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Loaders have no other equality.
  public void setContextClassLoader(@Nullable ClassLoader loader) {
    override = loader;
    overridden = loader != innermostPlugin();
  }

  /** With no plugin on the stack, the loader that this thread inherited. */
  private @Nullable ClassLoader innermostPlugin() {
    if (!equals(currentThread()) || PLUGIN_LOADERS.isEmpty()) {
      return super.getContextClassLoader();
    }
    // A plugin's method reference to a library has only a hidden frame.
    return StackWalker.getInstance(
            Set.of(
                StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES))
        .walk(
            frames ->
                frames
                    .map(frame -> frame.getDeclaringClass().getClassLoader())
                    .filter(PLUGIN_LOADERS::contains)
                    .findFirst())
        .orElseGet(super::getContextClassLoader);
  }
}
