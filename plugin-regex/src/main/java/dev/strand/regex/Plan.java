package dev.strand.regex;

import dev.strand.api.Exhibit;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How {@link Hybrid} searches for one expression.
 *
 * @param service the algorithm that finds the literals, or null if none is used
 * @param sets what the built-in scan looks for, or null if it is not used
 */
record Plan(
    String strategy,
    Supplier<Search> searches,
    List<byte[]> literals,
    @Nullable String service,
    @Nullable ByteSets sets) {

  Plan(String strategy, Supplier<Search> searches) {
    this(strategy, searches, List.of(), null, null);
  }

  Table table() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("strategy", strategy));
    rows.add(List.of("service", service != null ? service : "none"));
    for (byte[] literal : literals) {
      rows.add(List.of("literal", Exhibit.label(literal)));
    }
    for (int position = 0; sets != null && position < sets.length(); position++) {
      rows.add(List.of("byte " + (position + 1), sets.describe(position)));
    }
    return new Table("Strategy", List.of("part", "choice"), rows);
  }
}
