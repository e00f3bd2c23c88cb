package dev.strand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here depends on how long a run takes, except on one that never ends. */
class CompareIT {
  private static final Path RESOURCES = Shell.ROOT.resolve("shell/src/test/resources/compare");

  @TempDir Path folder;
  private Shell shell;
  private Path hay;

  @BeforeEach
  void writeCorpus() throws IOException {
    shell = new Shell(folder.resolve("home"));
    hay = Files.writeString(folder.resolve("hay.txt"), "hay needle stack\n".repeat(300));
  }

  private static Map<String, String> statuses(JsonObject result) {
    Map<String, String> statuses = new TreeMap<>();
    for (JsonElement each : result.getAsJsonArray("rows")) {
      JsonObject row = each.getAsJsonObject();
      String status = row.get("status").getAsString();
      assertThat(row.has("rank")).as("%s has a rank", row).isEqualTo(status.equals("ok"));
      statuses.put(row.get("algorithm").getAsString(), status);
    }
    return statuses;
  }

  /** A list of workloads is timed in one JVM, where a single one takes three. */
  private Path list(String family, String pattern, int count) throws IOException {
    String line = "{\"family\":\"%s\",\"corpus\":\"hay.txt\",\"pattern\":\"%s\",\"count\":%d}\n";
    return Files.writeString(
        folder.resolve("list.jsonl"), line.formatted(family, pattern, count).repeat(2));
  }

  @Test
  void aRogueCostsItsOwnRowAndNothingElse() throws IOException {
    Shell.Run run =
        shell.script(
            "install --temporary '" + RESOURCES.resolve("Rogues.java") + "'",
            "compare search --workloads '%s' --heap 64M --timeout 2s --time 20ms -a %s"
                .formatted(
                    list("search", "needle", 300),
                    "plain,shifts,scribbles,prints,throws,exits,loops,hoards"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(statuses(run.json()))
        .isEqualTo(
            Map.of(
                "plain", "ok",
                "prints", "ok",
                "shifts", "wrong",
                "scribbles", "wrong",
                "throws", "error",
                "exits", "error",
                "hoards", "error",
                "loops", "timeout"));
    assertThat(run.out() + run.err()).doesNotContain("chatter");
  }

  @Test
  void eachFamilyIsCheckedAndGivesItsOwnFigures() {
    String quick = " --time 10ms -a ";
    List<JsonObject> results =
        shell
            .script(
                "load '" + hay + "'",
                "compare trie --words" + quick + "tst",
                "compare compress" + quick + "alphabet-pack",
                "compare sort --words --sweep size=1K" + quick + "key-indexed,msd",
                "compare multi --sweep patterns=2" + quick + "wu-manber",
                "compare search -i NEEDLE --sweep size=1700" + quick + "kmp")
            .ok()
            .jsonLines();

    assertThat(first(results.get(1)).keySet())
        .contains("median_ns", "build_ns", "miss_ns", "prefix_ns", "bytes_per_key");
    assertThat(results.get(1).get("count").getAsInt()).isEqualTo(3);
    // The text has 13 distinct bytes, and the file a small header.
    assertThat(first(results.get(2)).get("bits_per_byte").getAsDouble()).isBetween(4.0, 4.2);
    assertThat(statuses(results.get(3))).isEqualTo(Map.of("key-indexed", "declined", "msd", "ok"));
    assertThat(statuses(results.get(4))).isEqualTo(Map.of("wu-manber", "ok"));
    assertThat(results.get(5).getAsJsonArray("cells").toString()).contains("\"count\":100,");
  }

  private static JsonObject first(JsonObject result) {
    return result.getAsJsonArray("rows").get(0).getAsJsonObject();
  }

  @Test
  void aListWithAWrongCountFailsBeforeAnyTiming() throws IOException {
    Shell.Run run = shell.run("compare", "regex", "--workloads", list("regex", "ne+d", 299));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("list.jsonl:1", "299", "finds 300");
  }

  @Test
  void aResultOfFormatOneStillServesAsABaseline() throws IOException {
    Path report = folder.resolve("report.html");
    Path saved = folder.resolve("saved.json");
    Path text = Files.copy(hay, folder.resolve("<b>.txt"));
    Shell.Run run =
        shell.script(
            "compare regex needle '%s' -a nfa,lazy-dfa --time 10ms --baseline '%s' --report '%s' --save '%s'"
                .formatted(
                    text, RESOURCES.resolveSibling("frozen/comparison-1.json"), report, saved));

    // The fixture's times are such that any machine must come to these verdicts.
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.rows("changes"))
        .map(row -> row.get("algorithm").getAsString() + " " + row.get("verdict").getAsString())
        .containsExactlyInAnyOrder("nfa slower", "lazy-dfa faster");
    assertThat(Files.readString(report))
        .contains("&lt;b&gt;.txt", "Method")
        .doesNotContain("<b>", "<script", "src=", "href=");
    assertThat(JsonParser.parseString(Files.readString(saved)).getAsJsonObject().keySet())
        .contains("version", "seed", "jvm", "cpu", "bundles", "workloads");
  }

  @Test
  void jmhTakesTheSamplesWhenAsked() {
    Shell.Run run =
        shell.script("compare search needle '" + hay + "' -a kmp --jmh --time 50ms").ok();

    assertThat(run.json().get("timer").getAsString()).isEqualTo("jmh");
    assertThat(run.json().get("count").getAsInt()).isEqualTo(300);
    assertThat(run.column("rows", "samples")).containsExactly("10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "compare serach x | did you mean 'search'",
        "compare search x -a kpm | did you mean 'kmp'",
        "compare search --sweep lenght | did you mean 'length'",
        "compare search --sweep alphabet=300 | from 1 to 256",
        "compare search x --worst-case | brings its own patterns",
        "compare search x --by compil | did you mean 'compile'",
        "compare search x --save no/such/folder/x.json | no/such/folder",
        "compare regex a(b | a(b"
      })
  void badUsageIsNamedAtOnce(String line, String message) {
    Shell.Run run = shell.run("-c", line);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
