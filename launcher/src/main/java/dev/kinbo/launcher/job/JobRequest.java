package dev.kinbo.launcher.job;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.output.Json;
import java.time.Duration;
import java.util.LinkedHashMap;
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
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("files", files);
    json.put("versions", versions);
    json.put("island", island);
    json.put("threads", options.threads());
    json.put("seed", options.seed());
    json.put("verify", options.verify());
    json.put("settings", options.settings());
    json.put("neighborhoods", options.neighborhoods());
    options.problem().ifPresent(id -> json.put("problem", id));
    options.format().ifPresent(id -> json.put("format", id));
    options.strategy().ifPresent(id -> json.put("strategy", id));
    options.time().ifPresent(time -> json.put("millis", time.toMillis()));
    options.iterations().ifPresent(limit -> json.put("iterations", limit));
    options.stallTime().ifPresent(time -> json.put("stallMillis", time.toMillis()));
    options.stallIterations().ifPresent(limit -> json.put("stallIterations", limit));
    options.target().ifPresent(target -> json.put("target", target));
    return Json.write(json);
  }

  static JobRequest parse(String text) {
    JsonFields json = JsonFields.parse(text);
    return new JobRequest(
        json.texts("files"),
        optionsIn(json),
        json.texts("versions"),
        json.get("island", Boolean.class));
  }

  private static Options optionsIn(JsonFields json) {
    Options options =
        Options.defaults()
            .withThreads(json.get("threads", Integer.class))
            .withSeed(json.get("seed", Number.class).longValue())
            .withVerify(json.get("verify", Boolean.class))
            .withNeighborhoods(json.list("neighborhoods", String.class).toArray(String[]::new));
    for (Map.Entry<String, String> setting : json.texts("settings").entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    options = json.find("problem", String.class).map(options::withProblem).orElse(options);
    options = json.find("format", String.class).map(options::withFormat).orElse(options);
    options = json.find("strategy", String.class).map(options::withStrategy).orElse(options);
    options = json.decimal("target").map(options::withTarget).orElse(options);
    options =
        json.find("iterations", Number.class)
            .map(Number::longValue)
            .map(options::withIterations)
            .orElse(options);
    options =
        json.find("stallIterations", Number.class)
            .map(Number::longValue)
            .map(options::withStallIterations)
            .orElse(options);
    options =
        json.find("stallMillis", Number.class)
            .map(millis -> Duration.ofMillis(millis.longValue()))
            .map(options::withStall)
            .orElse(options);
    return json.find("millis", Number.class)
        .map(millis -> Duration.ofMillis(millis.longValue()))
        .map(options::withTime)
        .orElse(options);
  }
}
