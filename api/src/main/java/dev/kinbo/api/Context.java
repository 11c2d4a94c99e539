package dev.kinbo.api;

/** What an extension is given while it prepares a solve. Safe to use from any thread. */
public interface Context {
  Settings settings();

  /** Tells the user at once of something that is probably a mistake, and how to mend it. */
  void warn(String message);

  /** Adds a line to the summary, such as how an ambiguous file was read. */
  void note(String message);
}
