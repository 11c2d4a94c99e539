package dev.kinbo.launcher.flags;

import dev.kinbo.engine.Options;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The {@code --set} flag. */
public class SettingFlags {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set a parameter; `kinbo describe ID` lists them.")
  Map<String, String> settings = new LinkedHashMap<>();

  public Options applyTo(Options options) {
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    return options;
  }
}
