package dev.kinbo.engine.plugin;

import dev.kinbo.engine.catalog.ExtensionIndex;
import dev.kinbo.engine.info.JarInfo;
import java.util.List;

/** What discovery found: extensions in order, and each jar or module with what became of it. */
public record Discovered(ExtensionIndex extensions, List<JarInfo> jars) {}
