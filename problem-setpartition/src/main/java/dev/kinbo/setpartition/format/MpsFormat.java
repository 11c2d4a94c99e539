package dev.kinbo.setpartition.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.setpartition.SetInstance;
import java.util.regex.Pattern;

/** MPS, fixed or free, for the models that are 0-1 set problems. */
public final class MpsFormat extends Format<SetInstance> {
  private static final Pattern ROWS_SECTION =
      Pattern.compile("^\\h*+ROWS\\h*+$", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  public MpsFormat() {
    super("mps", "MPS models, fixed or free, whose rows are = 1, >= 1 or <= 1", SetInstance.class);
  }

  @Override
  public Match detect(Source source) {
    return ROWS_SECTION.matcher(source.head()).find() ? Match.CERTAIN : Match.NO;
  }

  @Override
  public SetInstance read(Source source, Context context) {
    MpsModel model = new MpsReader(source, context).read();
    return new MpsConversion(model, source.name(), context).toBuilder().build(context::warn);
  }
}
