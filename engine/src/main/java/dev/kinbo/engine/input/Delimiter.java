package dev.kinbo.engine.input;

import dev.kinbo.api.Parameter;
import java.util.Arrays;
import java.util.List;

/** What parts the cells of a table. A delimiter that is rarer within cells comes first. */
enum Delimiter {
  AUTO(',', DecimalMark.AUTO),
  TAB('\t', DecimalMark.AUTO),
  SEMICOLON(';', DecimalMark.COMMA),
  BAR('|', DecimalMark.AUTO),
  COMMA(',', DecimalMark.POINT),
  /** One or more spaces. */
  SPACE(' ', DecimalMark.AUTO);

  static final Parameter<Delimiter> PARAMETER =
      Parameter.choice("delimiter", AUTO, "What parts the cells of a table");

  final char character;

  /** The decimal mark of the locales whose spreadsheets write this delimiter. */
  final DecimalMark usualMark;

  Delimiter(char character, DecimalMark usualMark) {
    this.character = character;
    this.usualMark = usualMark;
  }

  /** The delimiters to try on a file, which may name its own in a first line such as "sep=;". */
  List<Delimiter> candidates(String head) {
    if (this != AUTO) {
      return List.of(this);
    }
    List<Delimiter> all = Arrays.stream(values()).filter(each -> each != AUTO).toList();
    return all.stream()
        .filter(each -> head.startsWith("sep=" + each.character))
        .findFirst()
        .map(List::of)
        .orElse(all);
  }
}
