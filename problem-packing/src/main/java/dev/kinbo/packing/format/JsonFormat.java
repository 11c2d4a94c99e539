package dev.kinbo.packing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.PackingInstance;
import dev.kinbo.packing.Part;
import java.util.List;

/** The JSON of the OR-Datasets collection, where {@code Length} runs across the strip. */
public final class JsonFormat extends Format<PackingInstance> {
  public JsonFormat() {
    super("packing-json", "OR-Datasets JSON, with Objects and Items", PackingInstance.class);
  }

  @Override
  public Match detect(Source source) {
    String head = source.head();
    boolean marked = head.contains("\"Objects\"") || head.contains("\"Items\"");
    return marked && head.stripLeading().startsWith("{") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public PackingInstance read(Source source, Context context) {
    JsonObject root = JsonObject.of(source.name(), source.json());
    List<JsonObject> sheets = root.objects("Objects");
    if (sheets.isEmpty()) {
      throw root.error("'Objects' is empty. Its first entry's Length is the strip's width.");
    }
    if (sheets.size() > 1) {
      context.warn(source.name() + " has several Objects. The first one is used as the strip.");
    }
    CutList parts = new CutList();
    int number = 0;
    for (JsonObject item : root.objects("Items")) {
      parts.add(
          new Part(
              Integer.toString(++number),
              item.decimal("Length"),
              item.decimal("Height"),
              item.has("Demand") ? CutList.demand(item.decimal("Demand"), item::error) : 1,
              Part.Rotation.UNSTATED),
          item::error);
    }
    return parts.toInstance(source.name(), sheets.get(0).decimal("Length"));
  }
}
