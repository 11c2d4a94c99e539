package dev.kinbo.scaffold;

import dev.kinbo.api.InputException;
import java.util.Locale;
import javax.lang.model.SourceVersion;

/** A plugin's id, as users type it, and the package named after it. */
record PluginName(String id) {
  /** Spells a folder's name as an id. */
  static PluginName of(String folder) {
    String id =
        folder.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    if (id.isEmpty()) {
      throw new InputException(
          "The plugin is named after its folder, so '"
              + folder
              + "' needs a Latin letter or digit.");
    }
    return new PluginName(id);
  }

  /** An underscore keeps it a Java name, even for an id such as 4-opt or switch. */
  String javaPackage() {
    String word = id.replace("-", "");
    return "com.example." + (SourceVersion.isName(word) ? word : "_" + word);
  }

  String packageFolder() {
    return javaPackage().replace('.', '/');
  }
}
