package dev.strand.shell.compare.plan;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.strand.shell.base.Failure;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One line of a list of workloads. */
record ListedWorkload(
    @Nullable String name,
    @Nullable String family,
    @Nullable String corpus,
    @Nullable String pattern,
    @Nullable String patterns,
    @Nullable Long count) {
  private static final List<String> FIELDS =
      List.of("name", "family", "corpus", "pattern", "patterns", "count");

  /**
   * Reads a line; a blank one holds no workload.
   *
   * @param unknown is told of each other field, since a mistyped "count" would check nothing
   */
  static Optional<ListedWorkload> parse(String line, Consumer<String> unknown) {
    try {
      ListedWorkload listed = new Gson().fromJson(line, ListedWorkload.class);
      if (listed == null) {
        return Optional.empty();
      } else if (listed.pattern != null && listed.patterns != null) {
        throw Failure.usage("a workload has 'pattern' or 'patterns', not both");
      }
      JsonElement tree = JsonParser.parseString(line);
      tree.getAsJsonObject().keySet().stream().filter(f -> !FIELDS.contains(f)).forEach(unknown);
      return Optional.of(listed);
    } catch (JsonParseException | NumberFormatException e) {
      throw Failure.usage("this is not a JSON object with the fields of a workload", e);
    }
  }
}
