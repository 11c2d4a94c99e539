package dev.kinbo.launcher;

import com.google.inject.Injector;
import dev.kinbo.launcher.command.KinboCommand;
import jakarta.inject.Inject;
import picocli.CommandLine;
import picocli.CommandLine.IFactory;

/**
 * Has Guice make the commands that picocli asks for, and leaves converters and the like to picocli.
 */
final class CommandFactory implements IFactory {
  private final Injector injector;

  @Inject
  CommandFactory(Injector injector) {
    this.injector = injector;
  }

  @Override
  public <K> K create(Class<K> type) throws Exception {
    return KinboCommand.class.isAssignableFrom(type)
        ? injector.getInstance(type)
        : CommandLine.defaultFactory().create(type);
  }
}
