package dev.strand.shell.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import dev.strand.api.Exhibit;
import dev.strand.api.Table;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Exhibits;
import java.util.List;

/** Writes the values that {@link Page#field} takes as JSON. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .registerTypeAdapter(
              byte[].class,
              (JsonSerializer<byte[]>)
                  (bytes, type, context) -> new JsonPrimitive(new String(bytes, UTF_8)))
          .registerTypeHierarchyAdapter(
              Enum.class,
              (JsonSerializer<Enum<?>>)
                  (constant, type, context) -> new JsonPrimitive(Column.word(constant)))
          .registerTypeHierarchyAdapter(
              Number.class,
              (JsonSerializer<Number>)
                  (number, type, context) ->
                      Double.isFinite(number.doubleValue())
                          ? new JsonPrimitive(number)
                          : JsonNull.INSTANCE)
          .create();

  private Json() {}

  public static Object exhibit(Exhibit exhibit) {
    if (!(exhibit instanceof Table table)) {
      return exhibit;
    }
    List<Column<List<?>>> columns = Exhibits.columns(table);
    JsonObject object = new JsonObject();
    object.addProperty("title", table.title());
    object.add("columns", tree(table.columns()));
    object.add("rows", tree(table.rows().stream().map(r -> row(columns, r)).toList()));
    return object;
  }

  public static JsonElement tree(Object value) {
    return value instanceof JsonElement element ? element : GSON.toJsonTree(value);
  }

  static <T> JsonObject row(List<Column<T>> columns, T row) {
    JsonObject object = new JsonObject();
    for (Column<T> column : columns) {
      Object value = column.key() == null ? null : column.value().apply(row);
      if (value != null) {
        object.add(column.key(), tree(value));
      }
    }
    return object;
  }

  /**
   * Gson leaves some characters that act on a terminal as they are; they can only be in strings.
   */
  static String text(Object value) {
    String json = GSON.toJson(tree(value));
    StringBuilder safe = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (Visible.acts(c)) {
        safe.append(Visible.unicodeEscape(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
