package dev.strand.shell.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Rows;
import dev.strand.shell.result.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Aligned columns. The first rows fix the widths, so that a table of any length can stream. */
final class TextTable<T> implements Rows<T> {
  private static final int MEASURED_ROWS = 1000;
  private static final int GAP = 2;

  /** Text is narrowed to this before any column is dropped. */
  private static final int PREFERRED_MIN_WIDTH = 24;

  /** Text is never narrowed below this. */
  private static final int MIN_WIDTH = 8;

  private final Output out;
  private final Screen screen;
  private final List<PlacedColumn> slots = new ArrayList<>();
  private final List<T> waiting = new ArrayList<>();
  private boolean laidOut;

  /** Padding is written only when something follows it, so no line ends in spaces. */
  private int pendingSpaces;

  /** A column with its place on the line. */
  private final class PlacedColumn {
    final Column<T> column;
    final Line heading;
    int width;
    boolean numeric;
    boolean last;

    /** On a terminal, text is cut to this width. */
    int room;

    PlacedColumn(Column<T> column, String heading) {
      this.column = column;
      this.heading = Line.of(heading, Style.STRONG);
    }
  }

  TextTable(Output out, Screen screen, List<Column<T>> columns) {
    this.out = out;
    this.screen = screen;
    for (Column<T> column : columns) {
      if (column.heading() != null) {
        slots.add(new PlacedColumn(column, column.heading()));
      }
    }
  }

  @Override
  public void add(T row) {
    if (laidOut) {
      print(row);
      return;
    }
    waiting.add(row);
    if (waiting.size() == MEASURED_ROWS) {
      flush();
    }
  }

  @Override
  public void flush() {
    if (waiting.isEmpty()) {
      return;
    }
    layOut();
    laidOut = true;
    int used = 0;
    for (PlacedColumn slot : slots) {
      slot.last = slot == slots.get(slots.size() - 1);
      slot.room = slot.last ? Math.max(slot.width, screen.width() - used) : slot.width;
      used += slot.width + GAP;
      print(slot, slot.heading);
    }
    endLine();
    waiting.forEach(this::print);
    waiting.clear();
  }

  @Override
  public void close() {
    flush();
  }

  private void layOut() {
    for (PlacedColumn slot : slots) {
      for (T row : waiting) {
        slot.width = Math.max(slot.width, Cells.width(Visible.of(slot.column.show(row).plain())));
        slot.numeric |= slot.column.numeric(row);
      }
    }
    slots.removeIf(slot -> slot.width == 0 && slot.column.dropOrder() > 0);
    slots.forEach(
        slot -> slot.width = Math.max(slot.width, Cells.width(Visible.of(slot.heading.plain()))));
    if (!screen.terminal()) {
      return;
    }
    while (total(PREFERRED_MIN_WIDTH) > screen.width()) {
      PlacedColumn least =
          Collections.max(slots, Comparator.comparingInt(s -> s.column.dropOrder()));
      if (least.column.dropOrder() == 0) {
        break;
      }
      slots.remove(least);
    }
    int cap = screen.width();
    while (cap > MIN_WIDTH && total(cap) > screen.width()) {
      cap--;
    }
    for (PlacedColumn slot : slots) {
      slot.width = capped(slot, cap);
    }
  }

  private int capped(PlacedColumn slot, int cap) {
    return slot.numeric ? slot.width : Math.min(slot.width, cap);
  }

  private int total(int cap) {
    return slots.stream().mapToInt(slot -> capped(slot, cap) + GAP).sum() - GAP;
  }

  private void print(T row) {
    for (PlacedColumn slot : slots) {
      print(slot, slot.column.cell(row));
    }
    endLine();
  }

  /** Numbers and clean bytes go straight to the output, as a table may have millions of rows. */
  private void print(PlacedColumn slot, @Nullable Object cell) {
    if (cell instanceof Long number && number >= 0 && slot.numeric) {
      int width = Output.countWidth(number);
      pad(slot, width, true);
      out.count(number, width);
    } else if (cell instanceof byte[] text && !screen.terminal() && Visible.asItIs(text)) {
      boolean padded = slot.numeric || !slot.last;
      pad(slot, padded ? Cells.width(new String(text, UTF_8)) : 0, text.length > 0);
      out.write(text);
    } else {
      Line line = Cells.escape(Column.describe(cell));
      line = screen.terminal() && !slot.numeric ? Cells.fit(line, slot.room) : line;
      String plain = line.plain();
      pad(slot, Cells.width(plain), !plain.isEmpty());
      out.write(Cells.paint(line, screen));
    }
  }

  /** Writes the spaces before a cell of this width, unless it is empty, and owes those after it. */
  private void pad(PlacedColumn slot, int width, boolean filled) {
    int padding = Math.max(0, slot.width - width);
    pendingSpaces += slot.numeric ? padding : 0;
    if (filled) {
      out.spaces(pendingSpaces);
      pendingSpaces = 0;
    }
    pendingSpaces += (slot.numeric ? 0 : padding) + GAP;
  }

  private void endLine() {
    out.endLine();
    pendingSpaces = 0;
  }
}
