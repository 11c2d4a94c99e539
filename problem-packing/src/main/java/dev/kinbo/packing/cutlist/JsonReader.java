package dev.kinbo.packing.cutlist;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JSON of the OR-Datasets collection, where {@code Length} runs across the stock. */
final class JsonReader {
  record Dataset(List<Stock> objects, List<Item> items) {}

  record Stock(BigDecimal length) {}

  record Item(BigDecimal length, BigDecimal height, @Nullable BigDecimal demand) {}

  private JsonReader() {}

  static Match detect(Source source) {
    String head = source.head();
    boolean marked = head.contains("\"Objects\"") || head.contains("\"Items\"");
    return marked && head.stripLeading().startsWith("{") ? Match.CERTAIN : Match.NO;
  }

  static CutList read(Source source, Context context) {
    Dataset dataset = source.json(Dataset.class);
    if (dataset.objects().isEmpty()) {
      throw new InputException(
          source.name() + ": 'Objects' is empty. Its first entry's Length is the stock's width.");
    }
    if (dataset.objects().size() > 1) {
      context.warn(source.name() + " has several Objects. All but the first are passed over.");
    }
    PartCollector parts = new PartCollector();
    int count = 0;
    for (Item item : dataset.items()) {
      String number = Integer.toString(++count);
      Function<String, InputException> error =
          fault -> new InputException(source.name() + ", entry " + number + " of Items: " + fault);
      int quantity = item.demand() == null ? 1 : PartCollector.demand(item.demand(), error);
      parts.add(Part.of(number, item.length(), item.height(), quantity), error);
    }
    return parts.toCutList(source.name(), "", dataset.objects().get(0).length());
  }
}
