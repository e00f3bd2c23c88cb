package dev.strand.api;

import java.util.List;

/**
 * Rows of cells under named columns. The host escapes the cells for each output format.
 *
 * @param title what the table shows
 * @param columns the headings, all different, which are also the field names in JSON
 * @param rows one cell for each column: a {@code Number}, a {@code Boolean}, or else shown as text
 */
public record Table(String title, List<String> columns, List<List<?>> rows) implements Exhibit {
  /**
   * Copies the lists.
   *
   * @throws IllegalArgumentException if a heading repeats, or a row's length is not the number of
   *     columns
   */
  public Table {
    columns = List.copyOf(columns);
    if (columns.stream().distinct().count() < columns.size()) {
      throw new IllegalArgumentException("table '" + title + "' repeats a heading: " + columns);
    }
    for (List<?> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(
            "table '" + title + "' has " + columns.size() + " columns, but a row is " + row);
      }
    }
    rows = rows.stream().<List<?>>map(List::copyOf).toList();
  }
}
