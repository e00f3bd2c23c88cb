package dev.strand.shell;

import static dev.strand.shell.Saved.RUSSIAN;
import static dev.strand.shell.Saved.as;
import static dev.strand.shell.Saved.joined;
import static dev.strand.shell.Saved.matches;
import static dev.strand.shell.Saved.places;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Joined files, lone CRs and code pages that look like others are read as their authors meant. */
class MisreadIT {
  private static final String NAMES = "1,ﾔﾏﾀﾞ ﾀﾛｳ,ｽｽﾞｷ ﾊﾅｺ\n";

  @TempDir Path folder;

  private Shell shell() {
    return new Shell(folder.resolve("home"));
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(Files.createTempFile(folder, "text", ""), bytes);
  }

  /** The longest is read in windows, and loaded on all cores. */
  @ParameterizedTest
  @CsvSource({"UTF-8,1", "UTF-8,1100", "UTF-8,17000", "UTF-16LE,1", "UTF-16BE,100", "UTF-32LE,1"})
  void laterMarksAreDroppedAndLoneCrsKeptOnEveryPath(String encoding, int lines)
      throws IOException {
    String start = "id\n" + ("x".repeat(1023) + "\n").repeat(lines);
    for (String end : List.of("id\n", "a\rb\nid\n")) {
      Path path = file(as(encoding, "\uFEFF" + start + (end.contains("\r") ? "" : "\uFEFF") + end));
      List<JsonObject> results =
          shell()
              .script(
                  "load " + path,
                  "search id",
                  "search id " + path,
                  "search id --encoding " + encoding + " " + path,
                  "regex ^id " + path,
                  "regex ^id --lines " + path)
              .ok()
              .jsonLines();
      assertThat(results.subList(1, 6))
          .allSatisfy(result -> assertThat(places(result)).isEqualTo(places(start + end, "id")));
    }
  }

  @Test
  void aPipeNumbersItsLinesAsGrepDoes() {
    Shell shell = shell().withInput(as("UTF-8", "a\rb\nERR\n"));
    assertThat(places(shell.script("search ERR -").ok().json())).containsExactly("4:2:1");
  }

  @Test
  void aDoubtfulLineEndIsPointedOut() throws IOException {
    assertThat(shell().run("search", "a", file(as("UTF-8", "a\r".repeat(20) + "b\n"))).err())
        .contains("20 CRs in its first line");
    assertThat(shell().run("search", "b", file(as("UTF-8", "a\r".repeat(40000) + "b\n"))).err())
        .contains("CR as its line end, but has LF");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 12, 20000})
  void halfWidthKatakanaIsShiftJisWithNoHelpFromThePattern(int lines) throws IOException {
    for (String line : List.of(NAMES, "山田太郎," + NAMES, "ｶ)ﾆﾎﾝｼｮｳｼﾞ ｻｰﾋﾞｽｾﾝﾀｰ ﾀﾛｳ\n")) {
      Path path = file(as("windows-31j", line.repeat(lines)));
      Shell.Run run = shell().script("load " + path, "search -c ﾀﾛｳ");
      assertThat(run.json().get("count").getAsInt()).isEqualTo(lines);
      assertThat(run.err().lines()).singleElement().asString().contains("read as Shift_JIS");
    }
  }

  @Test
  void aPatternOverturnsAGuessThatCannotWriteIt() throws IOException {
    Path path = file(as("windows-31j", "ﾔﾏﾀﾞ ﾅﾐ,ﾉﾑﾗ ﾏﾘ\n".repeat(12)));
    assertThat(shell().run("search", "-c", "ﾔﾏﾀﾞ", path).out()).isEqualTo("12\n");
    assertThat(shell().run("regex", "-c", "^ﾔﾏﾀﾞ\\s", path).out()).isEqualTo("12\n");
  }

  @Test
  void aRightGuessStandsAndTheMissIsExplained() throws IOException {
    Path path = file(as("KOI8-R", RUSSIAN.toLowerCase(Locale.ROOT).repeat(12)));
    Shell.Run run = shell().script("search -c ﾀﾛｳ " + path);
    assertThat(run.json().get("encoding").getAsString()).isEqualTo("KOI8-R");
    assertThat(run.err()).contains("'ﾀﾛｳ' cannot be written in KOI8-R");
    assertThat(shell().script("load " + path, "search -q ﾀﾛｳ").err())
        .contains("cannot be written in KOI8-R");
  }

  @Test
  void anotherEncodingAfterUtf16IsPointedOut() throws IOException {
    byte[] start = as("UTF-16LE", "\uFEFFid\n");
    for (byte[] rest :
        List.of(
            as("UTF-16BE", "\uFEFFid\n"),
            as("UTF-8", "\uFEFFid\n"),
            as("UTF-8", "a line that another program appended.\n"))) {
      assertThat(shell().run("search", "-c", "id", file(joined(start, rest))).err())
          .contains("goes on in another encoding");
    }
  }

  @Test
  void joinedFastaKeepsItsRecordsOrIsRefused() throws IOException {
    Path marked = file(as("UTF-8", "\uFEFF>a\nACGT\n\uFEFF>b\rACGT\n"));
    assertThat(matches(shell().script("search --fasta CG " + marked).ok().json(), "record"))
        .containsExactly("a", "b");
    Shell.Run run = shell().run("search", "--fasta", "CG", file(as("UTF-8", ">a\nAC>b\nGT\n")));
    assertThat(run.err()).contains("'>' inside a line of the record 'a'");
    assertThat(run.status()).isEqualTo(2);
  }
}
