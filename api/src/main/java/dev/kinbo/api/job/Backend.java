package dev.kinbo.api.job;

import dev.kinbo.api.Extension;
import java.util.List;

/**
 * Where runs execute. A backend only finds runners and carries jobs to them: Kinbo schedules,
 * retries, and checks whatever comes back.
 */
public abstract class Backend extends Extension {
  /** A backend in use. Safe to use from any thread, and closed by whoever opened it. */
  public interface Pool extends AutoCloseable {
    /**
     * The runners that are there now. Asked several times a second, so it must be quick. One
     * process has equal runners for as long as it lives.
     */
    List<Runner> runners();

    @Override
    default void close() {}
  }

  protected Backend(String id, String description) {
    super("backend", id, description);
  }

  /**
   * Connects to the runners.
   *
   * @param address as the user typed it, or ""
   * @param local runs jobs in this process
   * @throws dev.kinbo.api.InputException if the address is malformed, or nothing answers there
   */
  public abstract Pool open(String address, Runner local);
}
