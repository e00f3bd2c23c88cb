package dev.strand.shell.render;

import dev.strand.shell.result.Chart;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The vertical scale of a line chart, from its least value to its greatest. */
record LogScale(double least, double greatest) {
  static LogScale of(List<Chart.Series> series) {
    DoubleSummaryStatistics values =
        series.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.values()))
            .filter(value -> value > 0)
            .summaryStatistics();
    return values.getCount() == 0
        ? new LogScale(1, 10)
        : new LogScale(values.getMin(), Math.max(values.getMax(), 2 * values.getMin()));
  }

  /** Returns 0 for the least value and 1 for the greatest. */
  double height(double value) {
    return Math.log(value / least) / Math.log(greatest / least);
  }

  double valueAt(double height) {
    return least * Math.pow(greatest / least, height);
  }
}
