package dev.kinbo.engine.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.jr.ob.JSON;
import com.fasterxml.jackson.jr.ob.JSONObjectException;
import com.google.common.base.Throwables;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.JsonRecords;
import dev.kinbo.api.io.Names;
import dev.kinbo.engine.output.Json;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.BiFunction;

/** Reads JSON as {@link JsonRecords} says, within Kinbo's limits. */
public final class JsonReader implements JsonRecords.Binder {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(100)
                  .maxNumberLength(Limits.NUMBER_CHARS)
                  .maxStringLength(Limits.RECORD_CHARS)
                  .build())
          .build();

  private static final JSON BINDING =
      JSON.builder(FACTORY)
          .enable(JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(JSON.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
          .disable(JSON.Feature.USE_DEFERRED_MAPS)
          .register(new StrictBinding())
          .build();

  @Override
  public <R extends Record> R bind(Map<String, ?> json, Class<R> type) {
    return bind(Json.write(json), type);
  }

  /** Binds a message, whose faults have no file or line. */
  public static <R extends Record> R bind(String json, Class<R> type) {
    return read(new StringReader(json), type, (line, fault) -> new InputException(fault));
  }

  /** Reads a record, or with {@code Object} a tree. An error is made of a line and a sentence. */
  static <T> T read(Reader text, Class<T> type, BiFunction<Integer, String, InputException> error) {
    try (JsonParser parser = new ExactNumbers(FACTORY.createParser(text))) {
      try {
        T value = parser.nextToken() == null ? null : BINDING.beanFrom(type, parser);
        if (value == null || parser.nextToken() != null) {
          throw new JSONObjectException("the text must hold one JSON value.");
        }
        return value;
      } catch (JsonProcessingException fault) {
        throw error.apply(parser.currentLocation().getLineNr(), explain(fault));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static String explain(JsonProcessingException fault) {
    if (Throwables.getRootCause(fault) instanceof InputException ofRecord) {
      return String.valueOf(ofRecord.getMessage());
    }
    // What follows a colon or a bracket in the parser's message is advice for programmers.
    return fault instanceof JSONObjectException
        ? fault.getOriginalMessage()
        : "this is not valid JSON: " + fault.getOriginalMessage().split(": | \\(", 2)[0] + ".";
  }

  /** Makes every number in a tree a {@code BigDecimal}, and refuses one of no sane size. */
  private static final class ExactNumbers extends JsonParserDelegate {
    ExactNumbers(JsonParser parser) {
      super(parser);
    }

    @Override
    public int currentTokenId() {
      int id = super.currentTokenId();
      return id == JsonTokenId.ID_NUMBER_INT ? JsonTokenId.ID_NUMBER_FLOAT : id;
    }

    @Override
    public BigDecimal getDecimalValue() throws IOException {
      BigDecimal number = Numbers.parse(getText(), DecimalMark.POINT);
      if (number == null) {
        throw new JSONObjectException("the number " + Names.quote(getText()) + " is out of range.");
      }
      return number;
    }
  }
}
