package dev.kinbo.engine.thread;

/**
 * Whose code one thread is running. A new thread begins with the callee of the one that made it. A
 * call that throws does not switch back, so whoever catches the exception finds the thrower here.
 */
public final class Calls {
  private static final InheritableThreadLocal<Calls> OF_THREAD =
      new InheritableThreadLocal<>() {
        @Override
        protected Calls initialValue() {
          return new Calls(new Callee("a plugin", "", null));
        }

        @Override
        protected Calls childValue(Calls parent) {
          return new Calls(parent.callee);
        }
      };

  /** Not volatile, since it changes at every scan. Others read it once the thread stands still. */
  private Callee callee;

  private volatile boolean exiting;

  private Calls(Callee callee) {
    this.callee = callee;
  }

  public static Calls current() {
    return OF_THREAD.get();
  }

  /** Says whose code runs from now on, and returns whose ran so far. It allocates nothing. */
  @SuppressWarnings("ReferenceEquality") // Loaders have no other equality.
  public Callee switchTo(Callee next) {
    Callee former = callee;
    callee = next;
    ClassLoader loader = next.loader();
    if (loader != null && loader != Thread.currentThread().getContextClassLoader()) {
      Thread.currentThread().setContextClassLoader(loader);
    }
    return former;
  }

  public Callee callee() {
    return callee;
  }

  /** Notes that the callee has called {@code System.exit}, and so will never return. */
  public void noteExit() {
    exiting = true;
  }

  boolean isExiting() {
    return exiting;
  }
}
