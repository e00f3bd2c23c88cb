package dev.strand.shell.result;

import java.util.ArrayList;
import java.util.List;

/** Styled text, not yet escaped for any format. */
public record Line(List<Span> spans) {
  /** A stretch of text in one style. */
  public record Span(String text, Style style) {}

  public static Line of(String text) {
    return of(text, Style.PLAIN);
  }

  public static Line of(String text, Style style) {
    return new Line(List.of(new Span(text, style)));
  }

  public Line plus(String text) {
    return plus(text, Style.PLAIN);
  }

  public Line plus(String text, Style style) {
    return plus(of(text, style));
  }

  public Line plus(Line more) {
    List<Span> longer = new ArrayList<>(spans);
    longer.addAll(more.spans);
    return new Line(longer);
  }

  /** Returns the text without its styles. */
  public String plain() {
    StringBuilder text = new StringBuilder();
    for (Span span : spans) {
      text.append(span.text);
    }
    return text.toString();
  }
}
