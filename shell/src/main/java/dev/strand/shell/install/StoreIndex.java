package dev.strand.shell.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The store's table of contents, and its form on disk. */
record StoreIndex(List<Entry> bundles, Set<String> stopped) {
  static final StoreIndex EMPTY = new StoreIndex(List.of(), Set.of());

  private static final int VERSION = 1;

  /** A stored jar: its name in the store's folder, its checksum, and where it came from. */
  record Jar(String file, long crc32, String source) {}

  /** A bundle and its builds, the current one first. */
  record Entry(String name, List<Jar> builds) {}

  /** An index that this release must neither read nor replace. */
  static final class Newer extends IOException {
    Newer(int version) {
      super("it has version " + version + ", which a newer Strand wrote");
    }
  }

  /** An index that is not what any release writes. */
  static final class Damaged extends IOException {
    Damaged(RuntimeException cause) {
      super("it is damaged", cause);
    }
  }

  static StoreIndex parse(byte[] bytes) throws IOException {
    try {
      JsonElement root = JsonParser.parseString(new String(bytes, UTF_8));
      int version = get(root, "version").getAsInt();
      if (version > VERSION) {
        throw new Newer(version);
      }
      List<Entry> bundles = new ArrayList<>();
      for (JsonElement bundle : get(root, "bundles").getAsJsonArray()) {
        List<Jar> builds =
            get(bundle, "builds").getAsJsonArray().asList().stream().map(StoreIndex::jar).toList();
        if (builds.isEmpty()) {
          throw new JsonParseException("a bundle has no build");
        }
        bundles.add(new Entry(get(bundle, "name").getAsString(), builds));
      }
      Set<String> stopped = new TreeSet<>();
      get(root, "stopped").getAsJsonArray().forEach(name -> stopped.add(name.getAsString()));
      return new StoreIndex(bundles, stopped);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new Damaged(e);
    }
  }

  private static Jar jar(JsonElement build) {
    String file = get(build, "file").getAsString();
    if (!file.matches("[\\w.-]+\\.jar")) {
      throw new JsonParseException("not a jar in the store's folder: " + file);
    }
    return new Jar(file, get(build, "crc32").getAsLong(), get(build, "source").getAsString());
  }

  private static JsonElement get(JsonElement object, String field) {
    JsonElement value = object.getAsJsonObject().get(field);
    if (value == null) {
      throw new JsonParseException("no field " + field);
    }
    return value;
  }

  byte[] toBytes() {
    Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    JsonObject root = new JsonObject();
    root.addProperty("version", VERSION);
    root.add("bundles", gson.toJsonTree(bundles));
    root.add("stopped", gson.toJsonTree(stopped));
    return (gson.toJson(root) + "\n").getBytes(UTF_8);
  }

  Stream<String> files() {
    return bundles.stream().flatMap(entry -> entry.builds().stream()).map(Jar::file);
  }
}
