package dev.kinbo.setpartition;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a file calls its rows or its columns: names, or positions from 1 if there are no names. */
record Ids(int size, List<String> names) {
  /** The name as a string, or the position as a number. */
  Object id(int index) {
    return names.isEmpty() ? Integer.valueOf(index + 1) : names.get(index);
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
