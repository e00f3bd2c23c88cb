package dev.strand.shell.render;

import static dev.strand.shell.render.HtmlPage.escape;

import dev.strand.shell.result.Chart;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Draws lines as SVG, and a grid as a table of coloured cells. */
final class HtmlChart {
  /** Okabe and Ito's colours, which people with any colour vision can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#888888");

  private static final int LEFT = 90;
  private static final int TOP = 30;
  private static final int WIDTH = 580;
  private static final int HEIGHT = 300;
  private static final int TICKS = 5;

  private final StringBuilder html = new StringBuilder();

  private HtmlChart() {}

  static String of(Chart chart) {
    HtmlChart drawing = new HtmlChart();
    if (chart instanceof Chart.Lines lines) {
      drawing.lines(lines);
    } else if (chart instanceof Chart.Grid grid) {
      drawing.grid(grid);
    }
    return drawing.html.toString();
  }

  private void lines(Chart.Lines chart) {
    List<Chart.Series> series = chart.series().stream().limit(COLOURS.size()).toList();
    List<String> labels = chart.across().labels();
    LogScale scale = LogScale.of(series);
    double step = (double) WIDTH / Math.max(1, labels.size() - 1);
    String title = chart.quantity() + " by " + chart.across().name();
    add("<svg viewBox='0 0 900 390' role='img' aria-label='%s'>", escape(title));
    text(0, 14, "start", chart.quantity() + " (log scale)");
    for (int tick = 0; tick <= TICKS; tick++) {
      double height = (double) tick / TICKS;
      add("<path class='rule' d='M%d %.1fh%d'/>", LEFT, y(height), WIDTH);
      text(LEFT - 10, y(height) + 4, "end", chart.unit().apply(scale.valueAt(height)));
    }
    for (int i = 0; i < labels.size(); i++) {
      text(LEFT + i * step, TOP + HEIGHT + 24, "middle", labels.get(i));
    }
    text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 48, "middle", chart.across().name());
    for (int s = series.size() - 1; s >= 0; s--) {
      line(series.get(s), COLOURS.get(s), scale, step, chart.unit());
      add("<circle cx='700' cy='%d' r='6' fill='%s'/>", TOP + 24 * s, COLOURS.get(s));
      text(714, TOP + 24 * s + 4, "start", series.get(s).name());
    }
    add("</svg>");
  }

  private void line(
      Chart.Series series,
      String colour,
      LogScale scale,
      double step,
      DoubleFunction<String> unit) {
    StringBuilder path = new StringBuilder();
    double[] values = series.values();
    for (int i = 0; i < values.length; i++) {
      if (values[i] > 0) {
        double x = LEFT + i * step;
        double y = y(scale.height(values[i]));
        path.append(i > 0 && values[i - 1] > 0 ? 'L' : 'M');
        path.append(Math.round(x)).append(' ').append(Math.round(y));
        add(
            "<circle cx='%.0f' cy='%.0f' r='4' fill='%s'><title>%s</title></circle>",
            x, y, colour, escape(series.name() + ": " + unit.apply(values[i])));
      }
    }
    add("<path d='%s' fill='none' stroke='%s' stroke-width='2'/>", path, colour);
  }

  private void grid(Chart.Grid grid) {
    List<String> names = grid.names();
    List<String> labels = grid.across().labels();
    add("<div class='wide'><table class='map'><tr><td>");
    add("<th colspan='%d'>%s", labels.size(), escape(grid.across().name()));
    add("<tr><th>%s", escape(grid.down().name()));
    labels.forEach(label -> add("<th>%s", escape(label)));
    for (int row = 0; row < grid.cells().size(); row++) {
      add("<tr><th>%s", escape(grid.down().labels().get(row)));
      for (String name : grid.cells().get(row)) {
        String colour = COLOURS.get(Math.floorMod(names.indexOf(name), COLOURS.size()));
        add("<td style='background:%s%s'>%s", colour, name.isEmpty() ? "00" : "55", escape(name));
      }
    }
    add("</table></div>");
  }

  private static double y(double height) {
    return TOP + HEIGHT * (1 - height);
  }

  private void text(double x, double y, String anchor, String text) {
    add("<text x='%.0f' y='%.0f' text-anchor='%s'>%s</text>", x, y, anchor, escape(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... values) {
    html.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
