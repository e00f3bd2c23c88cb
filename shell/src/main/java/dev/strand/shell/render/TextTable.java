package dev.strand.shell.render;

import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Rows;
import dev.strand.shell.result.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Aligned columns. The first rows fix the widths, so that a table of any length can stream. */
final class TextTable<T> implements Rows<T> {
  private static final int MEASURED_ROWS = 1000;
  private static final int GAP = 2;

  /** Text is narrowed to this before any column is dropped. */
  private static final int ROOMY = 24;

  /** Text is never narrowed below this. */
  private static final int NARROWEST = 8;

  private final Output out;
  private final Screen screen;
  private final List<Slot> slots = new ArrayList<>();
  private final List<T> waiting = new ArrayList<>();
  private boolean laidOut;

  /** A column with its place on the line. */
  private final class Slot {
    final Column<T> column;
    final Line heading;
    int width;
    boolean numeric;

    Slot(Column<T> column, String heading) {
      this.column = column;
      this.heading = Cells.escape(Line.of(heading, Style.STRONG));
    }
  }

  TextTable(Output out, Screen screen, List<Column<T>> columns) {
    this.out = out;
    this.screen = screen;
    for (Column<T> column : columns) {
      if (column.heading() != null) {
        slots.add(new Slot(column, column.heading()));
      }
    }
  }

  @Override
  public void add(T row) {
    waiting.add(row);
    if (laidOut || waiting.size() == MEASURED_ROWS) {
      flush();
    }
  }

  @Override
  public void flush() {
    if (!laidOut && !waiting.isEmpty()) {
      layOut();
      print(slot -> slot.heading);
      laidOut = true;
    }
    for (T row : waiting) {
      print(slot -> Cells.escape(slot.column.show(row)));
    }
    waiting.clear();
  }

  @Override
  public void close() {
    flush();
  }

  private void layOut() {
    for (Slot slot : slots) {
      for (T row : waiting) {
        slot.width = Math.max(slot.width, Cells.width(Visible.of(slot.column.show(row).plain())));
        slot.numeric |= slot.column.numeric(row);
      }
    }
    slots.removeIf(slot -> slot.width == 0 && slot.column.dropOrder() > 0);
    slots.forEach(slot -> slot.width = Math.max(slot.width, Cells.width(slot.heading.plain())));
    if (!screen.terminal()) {
      return;
    }
    while (total(ROOMY) > screen.width()) {
      Slot least = Collections.max(slots, Comparator.comparingInt(s -> s.column.dropOrder()));
      if (least.column.dropOrder() == 0) {
        break;
      }
      slots.remove(least);
    }
    int cap = screen.width();
    while (cap > NARROWEST && total(cap) > screen.width()) {
      cap--;
    }
    for (Slot slot : slots) {
      slot.width = capped(slot, cap);
    }
  }

  private int capped(Slot slot, int cap) {
    return slot.numeric ? slot.width : Math.min(slot.width, cap);
  }

  private int total(int cap) {
    return slots.stream().mapToInt(slot -> capped(slot, cap) + GAP).sum() - GAP;
  }

  private void print(Function<Slot, Line> cells) {
    StringBuilder text = new StringBuilder();
    int owed = 0;
    int used = 0;
    for (Slot slot : slots) {
      Line cell = cells.apply(slot);
      if (screen.terminal() && !slot.numeric) {
        boolean last = slot == slots.get(slots.size() - 1);
        cell = Cells.fit(cell, last ? Math.max(slot.width, screen.width() - used) : slot.width);
      }
      int padding = Math.max(0, slot.width - Cells.width(cell.plain()));
      owed += slot.numeric ? padding : 0;
      // Padding is written only when something follows it, so no line ends in spaces.
      if (!cell.plain().isEmpty()) {
        text.append(" ".repeat(owed)).append(Cells.paint(cell, screen));
        owed = 0;
      }
      owed += (slot.numeric ? 0 : padding) + GAP;
      used += slot.width + GAP;
    }
    out.line(text);
  }
}
