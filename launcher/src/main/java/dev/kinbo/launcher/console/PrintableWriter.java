package dev.kinbo.launcher.console;

import java.io.PrintWriter;

/**
 * Spells out control characters, so that no name from a file can steer the terminal. They become
 * JSON's escapes, so JSON keeps its meaning.
 */
final class PrintableWriter extends PrintWriter {
  private final boolean terminal;

  /** On a terminal, a print may start with {@link Console#ERASE_LINE}. */
  PrintableWriter(PrintWriter target, boolean flushesLines, boolean terminal) {
    super(target, flushesLines);
    this.terminal = terminal;
  }

  @Override
  public void write(int character) {
    write(String.valueOf((char) character));
  }

  @Override
  public void write(char[] text, int offset, int length) {
    write(new String(text, offset, length));
  }

  @Override
  public void write(String text, int offset, int length) {
    int kept =
        terminal && text.startsWith(Console.ERASE_LINE, offset) ? Console.ERASE_LINE.length() : 0;
    int from = offset + Math.min(kept, length);
    String safe = text.substring(offset, from) + printable(text.substring(from, offset + length));
    super.write(safe, 0, safe.length());
  }

  static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (Character.isISOControl(next)
          && next != '\n'
          && next != '\t'
          && !text.startsWith("\r\n", at)) {
        safe.append(text, copied, at).append("\\u%04X".formatted((int) next));
        copied = at + 1;
      }
    }
    return copied == 0 ? text : safe.append(text, copied, text.length()).toString();
  }
}
