package dev.kinbo.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.AbstractModule;
import com.google.inject.Scopes;
import dev.kinbo.launcher.console.Console;
import dev.kinbo.launcher.process.ProcessClock;
import dev.kinbo.launcher.process.Signals;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** Binds what belongs to the process: its streams, its clock and its signals. */
final class ProcessModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(Console.class).toInstance(standardStreams());
    bind(ProcessClock.class).toInstance(ProcessModule::uptime);
    bind(Signals.class).in(Scopes.SINGLETON);
  }

  /** The launch script says whether stderr is a terminal, which Java cannot tell. */
  private static Console standardStreams() {
    return new Console(
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("kinbo.terminal"));
  }

  private static Duration uptime() {
    return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
  }
}
