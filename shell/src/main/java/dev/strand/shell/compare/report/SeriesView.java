package dev.strand.shell.compare.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.strand.shell.base.Units;
import dev.strand.shell.compare.plan.Plan;
import dev.strand.shell.compare.rank.Estimate;
import dev.strand.shell.compare.rank.Outcome;
import dev.strand.shell.compare.rank.Row;
import dev.strand.shell.render.Cells;
import dev.strand.shell.result.Chart;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Style;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Presents a comparison over many workloads: a picture, every figure, and the overall ranks. */
public final class SeriesView {
  /** Growth above this is no longer taken for linear. */
  private static final double STEEP = 1.5;

  private final Comparison comparison;
  private final List<Outcome> outcomes;
  private final List<Row> ranking;
  private final Chart.Axis across;

  private record Cell(Outcome outcome, Row row) {
    @Nullable Double reads() {
      return row.get(measured -> measured.figures().get(Row.READS_PER_BYTE));
    }
  }

  private record Growth(String algorithm, String worstCase, @Nullable Double exponent, Row last) {}

  SeriesView(Comparison comparison) {
    this.comparison = comparison;
    outcomes = comparison.outcomes();
    ranking = comparison.overall().rows();
    across = comparison.axes().get(comparison.axes().size() - 1);
  }

  void present(Page page) {
    List<Growth> growth = comparison.kind() == Plan.Kind.WORST_CASE ? growth() : List.of();
    if (!growth.isEmpty()) {
      presentGrowth(page, growth);
    } else if (comparison.axes().size() == 2) {
      page.chart(grid());
    } else {
      presentSeries(page);
    }
    page.text("");
    if (cells().anyMatch(cell -> cell.reads() != null)) {
      presentReads(page);
      page.text("");
    }
    RankTable.overall(comparison).present(page);
    presentCells(page);
    if (!growth.isEmpty()) {
      page.table(
          "growth",
          List.of(
              Column.data("algorithm", Growth::algorithm),
              Column.data("case", Growth::worstCase),
              Column.data("exponent", Growth::exponent)),
          growth);
    }
  }

  /** Gives every figure along the one axis, under a chart if that is a sweep. */
  void presentSeries(Page page) {
    if (comparison.kind() == Plan.Kind.SWEEP && outcomes.size() > 1) {
      page.chart(lines(outcomes));
      page.text("");
    }
    presentMatrix(page);
  }

  Chart.Grid grid() {
    List<List<String>> cells = new ArrayList<>();
    for (List<Outcome> row : rows()) {
      cells.add(row.stream().map(each -> winner(each).orElse("")).toList());
    }
    return new Chart.Grid(comparison.axes().get(0), across, cells);
  }

  /** Of those that tie, the best overall: a map should not flicker with the noise. */
  private Optional<String> winner(Outcome outcome) {
    return ranking.stream()
        .map(Row::algorithm)
        .filter(name -> outcome.ranking().winners().contains(outcome.row(name)))
        .findFirst();
  }

  /** Returns the outcomes, a list for each value of the first of two axes. */
  List<List<Outcome>> rows() {
    int width = across.labels().size();
    return IntStream.range(0, outcomes.size() / width)
        .mapToObj(row -> outcomes.subList(row * width, (row + 1) * width))
        .toList();
  }

  /** Charts those that win somewhere, the JDK's, and then the rest by rank. */
  Chart.Lines lines(List<Outcome> points) {
    Set<String> names = new LinkedHashSet<>();
    points.forEach(point -> winner(point).ifPresent(names::add));
    comparison.overall().find(comparison.jdk()).ifPresent(row -> names.add(row.algorithm()));
    ranking.forEach(row -> names.add(row.algorithm()));
    List<Chart.Series> series = names.stream().map(n -> series(n, points, this::figure)).toList();
    return hasSpeed()
        ? new Chart.Lines(across, "speed", Units::speed, series)
        : new Chart.Lines(across, "time", Units::time, series);
  }

  private static Chart.Series series(
      String algorithm, List<Outcome> points, ToDoubleFunction<Cell> figure) {
    return new Chart.Series(
        algorithm,
        points.stream()
            .map(point -> new Cell(point, point.row(algorithm)))
            .mapToDouble(cell -> cell.row().isOk() ? figure.applyAsDouble(cell) : Double.NaN)
            .toArray());
  }

  private boolean hasSpeed() {
    return outcomes.get(0).phase().bytes() > 0;
  }

  /** Returns the speed of a cell that is OK, or the time of a preparation. */
  private double figure(Cell cell) {
    return requireNonNullElse(cell.outcome().speed(cell.row()), cell.row().time().median());
  }

  private void presentMatrix(Page page) {
    double fastest =
        cells().filter(cell -> cell.row().isOk()).mapToDouble(this::figure).max().orElse(0);
    double unit = !hasSpeed() ? 1e3 : fastest >= 2e9 ? 1e9 : 1e6;
    String corner = !hasSpeed() ? "µs" : unit == 1e9 ? "GB/s" : "MB/s";
    presentMatrix(
        page,
        corner + " by " + across.name(),
        across.labels(),
        outcomes,
        cell -> shown(cell, unit));
  }

  /** Of each worst case, only the largest size is shown. */
  private void presentReads(Page page) {
    List<String> headings = across.labels();
    List<Outcome> shown = outcomes;
    if (comparison.kind() == Plan.Kind.WORST_CASE) {
      headings = comparison.axes().get(0).labels();
      shown = rows().stream().map(sizes -> sizes.get(sizes.size() - 1)).toList();
    } else if (comparison.axes().size() == 2) {
      headings = outcomes.stream().map(Outcome::name).toList();
    }
    presentMatrix(
        page,
        "reads a byte",
        headings,
        shown,
        cell ->
            cell.reads() == null
                ? Line.of("-", Style.FAINT)
                : Line.of(Units.decimal(cell.reads())));
  }

  /** Gives every figure, in as many tables as the page's width needs. */
  private void presentMatrix(
      Page page,
      String corner,
      List<String> headings,
      List<Outcome> shown,
      Function<Cell, Line> figure) {
    Column<Row> names = Column.display(corner, Row::algorithm);
    List<Column<Row>> columns = new ArrayList<>(List.of(names));
    int used = width(names);
    for (int i = 0; i < shown.size(); i++) {
      Outcome outcome = shown.get(i);
      Column<Row> column =
          new Column<>(
              null,
              headings.get(i),
              row -> 0,
              row -> figure.apply(new Cell(outcome, outcome.row(row.algorithm()))),
              0);
      if (used + 2 + width(column) > page.width() && columns.size() > 1) {
        page.table("", columns, ranking);
        page.text("");
        columns = new ArrayList<>(List.of(names));
        used = width(names);
      }
      columns.add(column);
      used += 2 + width(column);
    }
    page.table("", columns, ranking);
  }

  private int width(Column<Row> column) {
    return Stream.concat(
            Stream.of(requireNonNull(column.heading())),
            ranking.stream().map(row -> column.show(row).plain()))
        .mapToInt(Cells::width)
        .max()
        .orElseThrow();
  }

  private Line shown(Cell cell, double unit) {
    if (!cell.row().isOk()) {
      return cell.row().status().failed()
          ? RankTable.status(cell.row())
          : Line.of("-", Style.FAINT);
    }
    double value = figure(cell) / unit;
    int decimals = value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.01 ? 2 : 4;
    boolean first = cell.outcome().ranking().winners().contains(cell.row());
    return Line.of(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toString(),
        first ? Style.GOOD : Style.PLAIN);
  }

  private List<Growth> growth() {
    List<Growth> growth = new ArrayList<>();
    for (Row row : ranking) {
      for (int i = 0; i < rows().size(); i++) {
        List<Outcome> sizes = rows().get(i);
        double[] times = series(row.algorithm(), sizes, c -> c.row().time().median()).values();
        growth.add(
            new Growth(
                row.algorithm(),
                comparison.axes().get(0).labels().get(i),
                exponent(times),
                sizes.get(sizes.size() - 1).row(row.algorithm())));
      }
    }
    return growth;
  }

  /**
   * Returns k for times that grow as n^k while n doubles: the median slope between two sizes, which
   * one disturbed time does not move.
   */
  public static @Nullable Double exponent(double... times) {
    DoubleStream.Builder slopes = DoubleStream.builder();
    for (int small = 0; small < times.length; small++) {
      for (int large = small + 1; large < times.length; large++) {
        slopes.add(Math.log(times[large] / times[small]) / Math.log(2) / (large - small));
      }
    }
    double[] known = slopes.build().filter(Double::isFinite).toArray();
    return known.length == 0 ? null : Estimate.median(known);
  }

  /**
   * Names the fastest of those whose time stays linear, as the mean would hide a quadratic case.
   */
  String safest() {
    Set<String> steep =
        growth().stream()
            .filter(each -> each.exponent() != null && each.exponent() > STEEP)
            .map(Growth::algorithm)
            .collect(Collectors.toSet());
    return ranking.stream()
        .filter(row -> row.isOk() && !steep.contains(row.algorithm()))
        .findFirst()
        .map(
            row ->
                "Use "
                    + row.algorithm()
                    + " on such input: it is the fastest that stays near linear in every case.")
        .orElse("None of these stays near linear in every case.");
  }

  private void presentGrowth(Page page, List<Growth> growth) {
    List<String> cases = comparison.axes().get(0).labels();
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(Column.display("growth", row -> ranking.get(row).algorithm()));
    for (int i = 0; i < cases.size(); i++) {
      int index = i;
      columns.add(
          Column.display(cases.get(i), row -> shown(growth.get(row * cases.size() + index))));
    }
    page.table("", columns, IntStream.range(0, ranking.size()).boxed().toList());
    page.text("");
    for (List<Outcome> sizes : rows()) {
      page.text(Line.of("up to " + sizes.get(sizes.size() - 1).description(), Style.FAINT));
    }
  }

  private static Line shown(Growth growth) {
    Double exponent = growth.exponent();
    if (exponent == null || growth.last().status().failed()) {
      return growth.last().isOk() ? Line.of("-") : RankTable.status(growth.last());
    }
    String power = "n^" + BigDecimal.valueOf(exponent).setScale(1, RoundingMode.HALF_UP);
    return Line.of(power, exponent > STEEP ? Style.BAD : Style.PLAIN);
  }

  private Stream<Cell> cells() {
    return outcomes.stream()
        .flatMap(outcome -> outcome.ranking().rows().stream().map(row -> new Cell(outcome, row)));
  }

  private void presentCells(Page page) {
    List<Column<Cell>> columns = new ArrayList<>();
    columns.add(Column.data("workload", cell -> cell.outcome().name()));
    for (String key : outcomes.get(0).at().keySet()) {
      columns.add(Column.data(key, cell -> cell.outcome().at().get(key)));
    }
    columns.add(Column.data("count", cell -> cell.outcome().count()));
    columns.add(Column.data("rank", cell -> cell.outcome().ranking().rank(cell.row())));
    columns.add(Column.data("algorithm", cell -> cell.row().algorithm()));
    columns.addAll(RankTable.data(Cell::row));
    columns.add(Column.data("bytes_per_second", cell -> cell.outcome().speed(cell.row())));
    columns.add(Column.data("vs_best", cell -> cell.outcome().ranking().slowdown(cell.row())));
    columns.add(Column.data("vs_jdk", cell -> cell.outcome().ranking().speedup(cell.row())));
    if (cells().anyMatch(cell -> cell.reads() != null)) {
      columns.add(Column.data(Row.READS_PER_BYTE, Cell::reads));
    }
    page.table("cells", columns, cells().toList());
  }
}
