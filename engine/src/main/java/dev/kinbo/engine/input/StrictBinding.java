package dev.kinbo.engine.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.jr.ob.JSONObjectException;
import com.fasterxml.jackson.jr.ob.JacksonJrExtension;
import com.fasterxml.jackson.jr.ob.api.ExtensionContext;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterModifier;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterProvider;
import com.fasterxml.jackson.jr.ob.api.ValueReader;
import com.fasterxml.jackson.jr.ob.impl.CollectionReader;
import com.fasterxml.jackson.jr.ob.impl.JSONReader;
import com.fasterxml.jackson.jr.ob.impl.MapReader;
import com.fasterxml.jackson.jr.type.ResolvedType;
import dev.kinbo.api.io.Names;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has jackson-jr refuse what it would coerce: 1.5 to 1, a word to 0, a missing field to null. */
final class StrictBinding extends JacksonJrExtension {
  @Override
  protected void register(ExtensionContext context) {
    context.appendModifier(
        new ReaderWriterModifier() {
          @Override
          public ValueReader modifyValueReader(JSONReader json, Class<?> type, ValueReader reader) {
            return new Checked(reader, /* takesNull= */ true);
          }
        });
    context.appendProvider(
        new ReaderWriterProvider() {
          @Override
          public ValueReader findCollectionReader(
              JSONReader json, Class<?> type, ResolvedType entry, ValueReader entries) {
            return new CollectionReader(type, new Checked(entries, /* takesNull= */ false));
          }

          @Override
          public ValueReader findMapReader(
              JSONReader json, Class<?> type, ResolvedType entry, ValueReader entries) {
            return new MapReader(type, new Checked(entries, /* takesNull= */ false));
          }
        });
  }

  /** Such as "'x' of entry 2 of 'placements'". */
  private static String place(JsonStreamContext at) {
    if (at.inRoot()) {
      return "the JSON";
    }
    String step =
        at.inArray() ? "entry " + (at.getCurrentIndex() + 1) : Names.quote(at.getCurrentName());
    return at.getParent().inRoot() ? step : step + " of " + place(at.getParent());
  }

  private static final class Checked extends ValueReader {
    private final ValueReader reader;
    private final boolean takesNull;
    private final List<Field> required;

    Checked(ValueReader reader, boolean takesNull) {
      super(reader.valueType());
      this.reader = reader;
      this.takesNull = takesNull;
      required = takesNull && _valueType.isRecord() ? requiredIn(_valueType) : List.of();
      if (_valueType.isPrimitive()) {
        throw new IllegalArgumentException("Box the " + _valueType + ", or none would be 0.");
      }
    }

    private static List<Field> requiredIn(Class<?> record) {
      List<Field> fields =
          Arrays.stream(record.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .filter(field -> !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
              .toList();
      fields.forEach(field -> field.setAccessible(true));
      return fields;
    }

    @Override
    public @Nullable Object read(JSONReader json, JsonParser parser) throws IOException {
      if (takesNull && parser.hasToken(JsonToken.VALUE_NULL)) {
        return null;
      }
      String expected = unmet(parser);
      if (expected != null) {
        JsonStreamContext at = parser.getParsingContext();
        String place = place(parser.currentToken().isStructStart() ? at.getParent() : at);
        throw new JSONObjectException(place + " must be " + expected + ".");
      }
      Object value = reader.read(json, parser);
      for (Field field : required) {
        if (isNull(field, value)) {
          throw new JSONObjectException(
              place(parser.getParsingContext()) + " has no '" + field.getName() + "'.");
        }
      }
      return value;
    }

    /** What the value at the parser must be, or null if it is that. */
    private @Nullable String unmet(JsonParser parser) throws IOException {
      JsonToken token = parser.currentToken();
      Class<?> type = _valueType;
      if (type == Object.class) {
        return null;
      } else if (type == String.class) {
        return token == JsonToken.VALUE_STRING || token.isNumeric() ? null : "a text or a number";
      } else if (type == Boolean.class) {
        return token.isBoolean() ? null : "true or false";
      } else if (type == BigDecimal.class || type == Double.class) {
        return token.isNumeric() ? null : "a number";
      } else if (type == Integer.class || type == Long.class) {
        long most = type == Long.class ? Long.MAX_VALUE : Integer.MAX_VALUE;
        return token.isNumeric() && Numbers.isWholeWithin(parser.getDecimalValue(), ~most, most)
            ? null
            : "a whole number, up to " + most;
      } else if (type == List.class) {
        return token == JsonToken.START_ARRAY ? null : "a list";
      } else if (type == Map.class || type.isRecord()) {
        return token == JsonToken.START_OBJECT ? null : "an object in braces";
      }
      throw new IllegalArgumentException("JSON is not bound to " + type);
    }

    private static boolean isNull(Field field, Object record) {
      try {
        return field.get(record) == null;
      } catch (IllegalAccessException impossible) {
        throw new LinkageError("setAccessible has succeeded", impossible);
      }
    }
  }
}
