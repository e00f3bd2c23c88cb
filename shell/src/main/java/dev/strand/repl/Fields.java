package dev.strand.repl;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Named values: a command's result, or one row of it. The names are those of its JSON. */
public sealed class Fields permits Reply {
  private final List<String> names;

  /** Each is null, a string, a number, a boolean, fields, or a list of those. */
  private final List<@Nullable Object> values;

  Fields(List<String> names, List<@Nullable Object> values) {
    this.names = names;
    this.values = values;
  }

  /** Returns the names that have a value. */
  public List<String> names() {
    return names.stream().filter(this::has).toList();
  }

  /** Returns true if the name has a value; a row that timed out has no time, for one. */
  public boolean has(String name) {
    return names.contains(name) && values.get(names.indexOf(name)) != null;
  }

  /** Returns any value as text. */
  public String text(String name) {
    return get(name, Object.class, "text").toString();
  }

  /** Returns a number. */
  public double number(String name) {
    return get(name, Number.class, "a number").doubleValue();
  }

  /** Returns a number without its fraction, such as a count or an offset. */
  public long integer(String name) {
    return get(name, Number.class, "a number").longValue();
  }

  /** Returns a value that is true or false. */
  public boolean flag(String name) {
    return get(name, Boolean.class, "true or false");
  }

  /** Returns a value that has fields of its own. */
  public Fields fields(String name) {
    return get(name, Fields.class, "fields");
  }

  /** Returns the items of a list as text, such as the lines that {@code sort} gives. */
  public List<String> texts(String name) {
    return list(name).stream().map(String::valueOf).toList();
  }

  /** Returns the rows of a table. */
  public List<Fields> rows(String name) {
    return list(name).stream().map(row -> cast(name, row, Fields.class, "a table")).toList();
  }

  private List<?> list(String name) {
    return get(name, List.class, "a list");
  }

  private <T> T get(String name, Class<T> type, String kind) {
    if (!has(name)) {
      throw Failure.unknown("field", name, names());
    }
    return cast(name, values.get(names.indexOf(name)), type, kind);
  }

  private static <T> T cast(String name, @Nullable Object value, Class<T> type, String kind) {
    if (value == null || !type.isInstance(value)) {
      throw Failure.usage("the field '" + name + "' is not " + kind);
    }
    return type.cast(value);
  }

  /** Returns the names and values, with a long list's size in its place. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (String name : names()) {
      Object value = get(name, Object.class, "text");
      boolean cut = value instanceof List<?> list && list.size() > 3;
      text.add(name + "=" + (cut ? "[" + Units.count(list(name).size(), "item") + "]" : value));
    }
    return text.toString();
  }
}
