package dev.kinbo.engine.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.kinbo.api.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a text as maps, lists, strings, booleans and exact numbers. */
final class JsonReader {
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

  private final String name;
  private final JsonParser parser;

  private JsonReader(String name, JsonParser parser) {
    this.name = name;
    this.parser = parser;
  }

  static Object read(Text text) {
    try (JsonParser parser = FACTORY.createParser(text.open())) {
      return new JsonReader(text.name(), parser).document();
    } catch (IOException fault) {
      throw Faults.unreadable(text.name(), fault);
    }
  }

  private Object document() throws IOException {
    try {
      Object value = parser.nextToken() == null ? null : value();
      if (value == null || parser.nextToken() != null) {
        throw error("the file must hold one JSON value");
      }
      return value;
    } catch (JsonProcessingException malformed) {
      // What follows a colon or a bracket is advice for programmers.
      throw error(
          "this is not valid JSON: " + malformed.getOriginalMessage().split(": | \\(", 2)[0]);
    }
  }

  private @Nullable Object value() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> array();
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private Map<String, @Nullable Object> object() throws IOException {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      object.put(key, value());
    }
    return object;
  }

  private List<@Nullable Object> array() throws IOException {
    List<@Nullable Object> array = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(value());
    }
    return array;
  }

  private BigDecimal number() throws IOException {
    BigDecimal number = Numbers.parse(parser.getText(), DecimalMark.POINT);
    if (number == null) {
      throw error("the number " + Faults.quote(parser.getText()) + " is out of range");
    }
    return number;
  }

  private InputException error(String message) {
    return Faults.at(name, parser.currentLocation().getLineNr(), message + ".");
  }
}
