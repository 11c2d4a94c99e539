package dev.kinbo.setpartition;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a file calls its rows or its columns: names, or else positions from 1. Immutable. */
public final class Names {
  private final int size;

  /** Empty if they go by position. */
  private final List<String> names;

  private Names(int size, List<String> names) {
    this.size = size;
    this.names = names;
  }

  public static Names positions(int size) {
    return new Names(size, List.of());
  }

  public static Names of(List<String> names) {
    return new Names(names.size(), List.copyOf(names));
  }

  /** The name as a string, or the position as a number. */
  public Object id(int index) {
    return names.isEmpty() ? Integer.valueOf(index + 1) : names.get(index);
  }

  /**
   * The indices of these ids.
   *
   * @throws InputException if one is unknown or repeated
   */
  public int[] indicesOf(List<?> ids) {
    int[] found = find(ids);
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < found.length; i++) {
      if (found[i] < 0) {
        throw new InputException(
            "The solution names '%s', which the instance lacks or forbids. Is it for this file?"
                .formatted(ids.get(i)));
      }
      if (!seen.add(found[i])) {
        throw new InputException("The solution names '" + ids.get(i) + "' twice. Remove one.");
      }
    }
    return found;
  }

  /** The indices of these ids, with -1 for each that is unknown. */
  int[] find(List<?> ids) {
    Map<String, Integer> indices = new HashMap<>();
    for (int index = 0; index < size; index++) {
      indices.put(id(index).toString(), index);
    }
    return ids.stream()
        .map(id -> id instanceof BigDecimal number ? plain(number) : String.valueOf(id))
        .mapToInt(name -> indices.getOrDefault(name, -1))
        .toArray();
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
