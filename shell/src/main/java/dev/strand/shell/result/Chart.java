package dev.strand.shell.result;

import java.util.List;
import java.util.function.DoubleFunction;

/** A picture for people. */
public sealed interface Chart {
  /** A quantity that a chart spreads out, with its labels in order. */
  record Axis(String name, List<String> labels) {}

  /** One value for each label of an axis; NaN where there is none. */
  record Series(String name, double[] values) {}

  /**
   * Positive values on a logarithmic scale.
   *
   * @param series the most telling first, since a page draws only as many as it can keep apart
   */
  record Lines(Axis across, String quantity, DoubleFunction<String> unit, List<Series> series)
      implements Chart {}

  /**
   * A name at each crossing of two axes.
   *
   * @param cells by row and then by column; an empty string where there is no name
   */
  record Grid(Axis down, Axis across, List<List<String>> cells) implements Chart {
    /** Returns the names that occur, in order of appearance. */
    public List<String> names() {
      return cells.stream().flatMap(List::stream).filter(n -> !n.isEmpty()).distinct().toList();
    }
  }
}
