package dev.kinbo.engine.info;

/** What became of a jar. More reasons for skipping one may be added. */
public enum JarStatus {
  /** It is on the module path or class path. */
  BUILT_IN,
  /** It is a plugin, and its extensions are in use. */
  LOADED,
  /** It provides no extension, and a plugin may use it. */
  LIBRARY,
  /** It cannot be read, or lacks a class that it names. */
  DAMAGED,
  /** Kinbo has the same module, or another jar has it in a version that is no older. */
  DUPLICATE,
  /** It holds a copy of the API, or does not declare its extensions as it must. */
  MISBUILT,
  NEEDS_NEWER_JAVA,
  NEEDS_NEWER_KINBO,
  /** A library or plugin that it requires is absent or was skipped. */
  MISSING_DEPENDENCY,
  /** What it requires does not fit together, or leads back to it. */
  CONFLICTING_DEPENDENCIES,
  ID_TAKEN,
  /** Making its extensions threw, or did not end. */
  FAILED,
  /** It provides no extension, and no plugin uses it. */
  UNUSED;

  public boolean isSkipped() {
    return this != BUILT_IN && this != LOADED && this != LIBRARY;
  }
}
