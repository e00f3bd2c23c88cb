package dev.strand.shell.render;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.strand.shell.result.Bar;
import dev.strand.shell.result.Chart;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Rows;
import dev.strand.shell.result.Style;
import java.util.ArrayList;
import java.util.List;

/** One HTML file that needs no other, and runs no script. A strong line is a heading. */
public final class HtmlPage implements Page {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; }
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 72rem; margin: 2rem auto;
        padding: 0 1rem; overflow-wrap: break-word; }
      h1 { font-size: 1.6rem; } h2 { font-size: 1.15rem; margin-top: 2rem; }
      p { max-width: 52rem; }
      .wide { overflow-x: auto; margin: 1rem 0; }
      table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
      th, td { padding: .25rem .55rem; text-align: left; border-bottom: 1px solid #8883; }
      .number { text-align: right; white-space: nowrap; }
      .short { white-space: nowrap; }
      .map th, .map td { text-align: center; padding: .6rem .8rem; border: 2px solid Canvas; }
      .track { width: 9rem; } .bar { height: .8rem; min-width: 1px; background: #0072b2; }
      .faint { opacity: .7; } .strong, .match { font-weight: 600; }
      .good { color: #00875f; font-weight: 600; } .warning { color: #b36b00; }
      .bad { color: #d0342c; }
      svg { max-width: 56rem; font-size: 13px; } svg text { fill: currentColor; }
      .rule { stroke: #8884; }
      </style>
      """;

  /** A cell up to this long is never broken. */
  private static final int SHORT = 30;

  private final StringBuilder html = new StringBuilder(HEAD);

  private HtmlPage() {}

  /** Returns a whole document. */
  public static String of(String title, Result result) {
    HtmlPage page = new HtmlPage();
    page.html.append("<title>" + escape(title) + "</title>\n<h1>" + escape(title) + "</h1>\n");
    result.present(page);
    return page.html.append("</html>\n").toString();
  }

  @Override
  public void text(Line line) {
    if (!line.plain().isBlank()) {
      String tag = line.spans().stream().allMatch(s -> s.style() == Style.STRONG) ? "h2" : "p";
      html.append("<" + tag + ">" + styled(line) + "</" + tag + ">\n");
    }
  }

  @Override
  public void block(List<Line> lines) {
    html.append(lines.stream().map(HtmlPage::styled).collect(joining("\n", "<pre>", "</pre>\n")));
  }

  @Override
  public void chart(Chart chart) {
    html.append(HtmlChart.of(chart));
  }

  @Override
  public <T> Rows<T> table(String name, List<Column<T>> columns) {
    List<T> rows = new ArrayList<>();
    return new Rows<>() {
      @Override
      public void add(T row) {
        rows.add(row);
      }

      @Override
      public void close() {
        write(columns.stream().filter(column -> seen(column, rows)).toList(), rows);
      }
    };
  }

  private static <T> boolean seen(Column<T> column, List<T> rows) {
    return column.heading() != null
        && rows.stream().anyMatch(row -> column.value().apply(row) != null);
  }

  private <T> void write(List<Column<T>> columns, List<T> rows) {
    if (columns.isEmpty()) {
      return;
    }
    List<Boolean> numeric = columns.stream().map(c -> rows.stream().anyMatch(c::numeric)).toList();
    html.append("<div class='wide'><table>\n<tr>");
    for (int i = 0; i < columns.size(); i++) {
      html.append(numeric.get(i) ? "<th class='number'>" : "<th>");
      html.append(escape(requireNonNull(columns.get(i).heading())));
    }
    for (T row : rows) {
      html.append("\n<tr>");
      for (int i = 0; i < columns.size(); i++) {
        html.append(cell(columns.get(i), row, numeric.get(i)));
      }
    }
    html.append("\n</table></div>\n");
  }

  private static <T> String cell(Column<T> column, T row, boolean numeric) {
    if (column.value().apply(row) instanceof Bar bar) {
      long percent = Math.round(100 * bar.share());
      return "<td><div class='track'><div class='bar' style='width:" + percent + "%'></div></div>";
    }
    Line line = column.show(row);
    String kind = numeric ? "number" : line.plain().length() <= SHORT ? "short" : "";
    return (kind.isEmpty() ? "<td>" : "<td class='" + kind + "'>") + styled(line);
  }

  @Override
  public int width() {
    return 150;
  }

  private static String styled(Line line) {
    StringBuilder text = new StringBuilder();
    for (Line.Span span : line.spans()) {
      String safe = escape(span.text());
      String style = Column.word(span.style());
      text.append(
          span.style() == Style.PLAIN ? safe : "<span class='" + style + "'>" + safe + "</span>");
    }
    return text.toString();
  }

  static String escape(String text) {
    return Visible.of(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
