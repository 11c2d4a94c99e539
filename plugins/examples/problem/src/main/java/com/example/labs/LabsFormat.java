package com.example.labs;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;

/** The word LABS, then the length. */
public final class LabsFormat extends Format<Labs> {
  public LabsFormat() {
    super("labs", "The word LABS, then a length", Labs.class);
  }

  @Override
  public Match detect(Source source) {
    return source.head().matches("(?s)\\s*LABS\\s+\\d.*") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Labs read(Source source, Context context) {
    Tokens in = source.tokens();
    if (!in.next("the word LABS").equals("LABS")) {
      throw in.error("the file must start with the word LABS.");
    }
    Labs labs = new Labs(in.nextInt("the length", 2, 10_000));
    in.requireEnd();
    return labs;
  }
}
