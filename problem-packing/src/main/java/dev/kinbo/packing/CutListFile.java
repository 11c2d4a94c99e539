package dev.kinbo.packing;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.format.CutListReaders;
import java.util.List;

/**
 * A cut list in any of packing's formats, for a problem that cuts it from something else.
 *
 * @param unit that of the parts' sizes, or "" if the file states none
 */
public record CutListFile(List<Line> lines, String unit) {
  /** Which of a part's sides must follow the grain. */
  public enum Grain {
    NONE,
    ALONG_HEIGHT,
    ALONG_WIDTH
  }

  /**
   * A part, with what the file says of its material.
   *
   * @param material spelled alike in all lines, or ""
   * @param thickness a number, with a space and its unit if one is stated; or a gauge's name; or ""
   */
  public record Line(Part part, String material, String thickness, Grain grain) {}

  public CutListFile {
    lines = List.copyOf(lines);
  }

  /** The parameters that {@link #read} heeds, for the calling format to declare. */
  public static List<Parameter<?>> parameters() {
    return CutListReaders.parameters();
  }

  public static Format.Match detect(Source source) {
    return CutListReaders.detect(source);
  }

  /** Reads the parts. A strip's width in the file is passed over. */
  public static CutListFile read(Source source, Context context) {
    return CutListReaders.read(source, context);
  }
}
