package dev.kinbo.packing.cutlist;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import java.util.Comparator;
import java.util.stream.Stream;

/** The ways in which a cut list is written. A format passes its file to one of them. */
public enum CutListSyntax {
  /** First, so that it is the one to explain a file that none of them knows. */
  TABLE,
  JSON,
  TEXT;

  /** The syntax that is surest of a file. */
  public static CutListSyntax of(Source source) {
    return Stream.of(values()).max(Comparator.comparing(each -> each.detect(source))).orElseThrow();
  }

  /** The parameters that {@link #read} heeds, for the calling format to declare. */
  public Parameter<?>[] parameters() {
    return this == TABLE ? MaterialChoice.parameters() : new Parameter<?>[0];
  }

  public Match detect(Source source) {
    return switch (this) {
      case TABLE -> CutColumns.detect(source);
      case JSON -> JsonReader.detect(source);
      case TEXT -> TextReader.detect(source);
    };
  }

  public CutList read(Source source, Context context) {
    return switch (this) {
      case TABLE -> new CutTableReader(source, context).read();
      case JSON -> JsonReader.read(source, context);
      case TEXT -> TextReader.read(source, context);
    };
  }
}
