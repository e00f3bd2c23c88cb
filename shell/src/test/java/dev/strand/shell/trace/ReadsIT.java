package dev.strand.shell.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.strand.shell.Shell;
import dev.strand.shell.compare.InProcessCompare;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts the reads of a third party's algorithm, and of the built-in ones in a comparison. */
class ReadsIT {
  private static final String BACKWARDS =
      """
      import dev.strand.api.*;

      public class Backwards implements SearchAlgorithm {
        public String name() { return "backwards"; }

        public Finder compile(byte[] given) {
          byte[] pattern = given.clone();
          return (text, from, to, sink) -> {
            for (int at = from; at + pattern.length <= to; at++) {
              int j = pattern.length - 1;
              while (j >= 0 && text[at + j] == pattern[j]) j--;
              if (j < 0 && !sink.accept(at, at + pattern.length, 0)) return;
            }
          };
        }
      }
      """;

  @TempDir Path home;

  @Test
  void anInstalledFileIsTracedAndCountedWithNoHelpFromItsAuthor() throws IOException {
    Path source = Files.writeString(home.resolve("Backwards.java"), BACKWARDS);
    Path text = Files.writeString(home.resolve("text"), "a".repeat(1000));
    List<JsonObject> results =
        new Shell(home)
            .script("install '" + source + "'", "trace backwards ab abbab")
            .ok()
            .jsonLines();
    JsonObject compared;
    try (InProcessCompare compare = new InProcessCompare(home)) {
      compared =
          compare
              .run("search", "baaaaaaaaa", text, "--reads", "-a", "backwards,kmp,jdk-indexof")
              .json();
    }

    assertThat(results.get(1).getAsJsonArray("steps"))
        .extracting(
            step -> step.getAsJsonObject().get("at") + ":" + step.getAsJsonObject().get("reads"))
        .containsExactly("0:[1,0]", "1:[2,1]", "2:[3]", "3:[4,3]");
    assertThat(row(compared, "backwards").get("text_reads").getAsInt()).isEqualTo(10 * 991);
    assertThat(row(compared, "kmp").get("reads_per_byte").getAsDouble()).isEqualTo(1);
    assertThat(row(compared, "jdk-indexof").keySet())
        .contains("reads_unseen")
        .doesNotContain("text_reads", "reads_per_byte");
  }

  @Test
  void sortsAndTriesCountKeyBytes() throws IOException {
    Path keys = Files.writeString(home.resolve("keys"), "pear\nplum\nkiwi\n");
    try (InProcessCompare compare = new InProcessCompare(home)) {
      JsonObject sort = compare.run("sort", keys, "--reads", "-a", "lsd").json();
      JsonObject trie = compare.run("trie", keys, "--reads", "-a", "r-way-trie").json();

      // Each reads every byte once: 12 in one sort, and 4 in the mean look-up.
      assertThat(row(sort, "lsd").get("key_bytes_read").getAsInt()).isEqualTo(12);
      assertThat(row(trie, "r-way-trie").get("key_bytes_read").getAsInt()).isEqualTo(4);
    }
  }

  @Test
  void aStreamHasNoReadsToCount() {
    Shell.Run run = new Shell(home).script("compare compress --reads");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("reads a stream");
  }

  private static JsonObject row(JsonObject result, String algorithm) {
    return result.getAsJsonArray("rows").asList().stream()
        .map(row -> row.getAsJsonObject())
        .filter(row -> row.get("algorithm").getAsString().equals(algorithm))
        .findFirst()
        .orElseThrow();
  }
}
