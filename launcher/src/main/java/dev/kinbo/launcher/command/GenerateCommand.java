package dev.kinbo.launcher.command;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.engine.output.WriterSink;
import dev.kinbo.launcher.files.FileKind;
import dev.kinbo.launcher.files.FileKind.Syntax;
import dev.kinbo.launcher.flags.SettingFlags;
import dev.kinbo.launcher.process.ExitStatus;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", sortOptions = false, description = "Write a random instance.")
public final class GenerateCommand extends KinboCommand {
  @Parameters(paramLabel = "PROBLEM", description = "A problem's id.")
  String problem = "";

  @Option(names = "--size", paramLabel = "N", description = "How many elements (default: 100).")
  int size = 100;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  long seed = 1;

  @Mixin SettingFlags settings = new SettingFlags();

  @Option(names = "--output", paramLabel = "FILE", description = "Write here, not to stdout.")
  @Nullable Path output;

  @Override
  protected int run(Kinbo kinbo) {
    if (size < 1) {
      throw new InputException("--size must be at least 1, not " + size + ".");
    }
    Options options = settings.applyTo(Options.defaults().withSeed(seed));
    if (output == null) {
      try (WriterSink sink = new WriterSink(out())) {
        kinbo.generate(problem, size, options, sink);
      }
    } else {
      OutputFile.requireWritable(output);
      Consumer<Path> writer =
          file -> OutputFile.write(file, sink -> kinbo.generate(problem, size, options, sink));
      FileKind present = FileKind.of(output);
      if (!present.is(Syntax.NOTHING, Syntax.TEXT)
          && !present.mayBe(FileKind.writtenBy(writer, output))) {
        throw FileKind.refusal("--output", output, present.toString());
      }
      writer.accept(output);
    }
    return ExitStatus.OK;
  }
}
