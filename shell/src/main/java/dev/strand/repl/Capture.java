package dev.strand.repl;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.strand.api.Exhibit;
import dev.strand.shell.render.Json;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A page that keeps what JSON would write, as values. */
final class Capture implements Page {
  final List<String> names = new ArrayList<>();
  final List<@Nullable Object> values = new ArrayList<>();

  @Override
  public boolean takesFields() {
    return true;
  }

  @Override
  public void field(String name, @Nullable Object value) {
    names.add(name);
    values.add(plain(value));
  }

  @Override
  public <T> Rows<T> table(String name, List<Column<T>> columns) {
    List<Column<T>> keyed = columns.stream().filter(column -> column.key() != null).toList();
    List<String> keys = keyed.stream().map(column -> requireNonNull(column.key())).toList();
    return list(
        name,
        row -> new Fields(keys, keyed.stream().map(c -> plain(c.value().apply(row))).toList()));
  }

  @Override
  public Rows<byte[]> lines(String name) {
    return list(name, Strand::utf8);
  }

  @Override
  public void exhibits(List<Exhibit> exhibits) {
    field("exhibits", exhibits.stream().map(Json::exhibit).toList());
  }

  private <T> Rows<T> list(String name, Function<T, Object> convert) {
    List<Object> items = new ArrayList<>();
    names.add(name);
    values.add(items);
    return new Rows<>() {
      @Override
      public void add(T row) {
        items.add(convert.apply(row));
      }

      @Override
      public void close() {}
    };
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Number) {
      return value;
    }
    JsonElement json = Json.tree(value);
    if (json instanceof JsonObject object) {
      return new Fields(
          List.copyOf(object.keySet()),
          object.asMap().values().stream().map(Capture::plain).toList());
    } else if (json instanceof JsonArray array) {
      return array.asList().stream().map(Capture::plain).toList();
    } else if (json instanceof JsonPrimitive item) {
      if (item.isBoolean()) {
        return item.getAsBoolean();
      }
      return item.isNumber() ? item.getAsNumber() : item.getAsString();
    }
    return null;
  }
}
