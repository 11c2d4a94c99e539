package dev.kinbo.launcher.job;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.input.JsonReader;
import dev.kinbo.engine.output.Json;
import dev.kinbo.launcher.flags.FlagWriter;
import dev.kinbo.launcher.flags.SolveFlags;
import java.util.List;
import java.util.Map;

/**
 * What a job asks for. It holds no paths: only options, and bare names for the job's own files.
 *
 * @param files the digest of each file by its name, the instance first
 * @param versions what {@link PluginVersions} requires of the runner
 * @param island whether solutions are exchanged while it runs
 */
record JobRequest(
    Map<String, String> files, Options options, Map<String, String> versions, boolean island) {

  private record Message(
      Map<String, String> files,
      List<String> arguments,
      Map<String, String> versions,
      Boolean island) {}

  JobRequest {
    if (files.isEmpty()) {
      throw new InputException("the job has no instance.");
    }
    for (String name : files.keySet()) {
      if (name.matches("(?s)\\.{0,2}|.*[/\\\\\\x00].*|[A-Za-z]:.*")) {
        throw new InputException("a job's file must have a bare name, not '" + name + "'.");
      }
    }
  }

  String toText() {
    return Json.write(
        Map.of(
            "files",
            files,
            "arguments",
            FlagWriter.of(options),
            "versions",
            versions,
            "island",
            island));
  }

  static JobRequest parse(String text) {
    Message message;
    try {
      message = JsonReader.bind(text, Message.class);
    } catch (InputException foreign) {
      throw new InputException(
          foreign.getMessage() + " Use the same Kinbo on every machine.", foreign);
    }
    Options options = SolveFlags.parse(message.arguments(), "the job").applyTo(Options.defaults());
    return new JobRequest(message.files(), options, message.versions(), message.island());
  }
}
