package dev.strand.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that make, list, show and measure corpora. */
class CorporaIT {
  @TempDir Path folder;

  private Shell shell() {
    return new Shell(folder.resolve("home"));
  }

  private String generated(String arguments) throws IOException {
    Path file = folder.resolve("generated");
    Files.deleteIfExists(file);
    shell().script("generate " + arguments + " -o " + file).ok();
    return Files.readString(file);
  }

  @Test
  void theCorpusLoadedLastIsTheDefaultUntilItIsDropped() throws IOException {
    Path book = Files.writeString(folder.resolve("book.txt"), "one\n");
    List<JsonObject> results =
        shell()
            .script(
                "load " + book,
                "generate dna --size 9 --as genes",
                "search -c one",
                "drop",
                "search -c one",
                "drop book",
                "search -c one")
            .ok()
            .jsonLines();
    assertThat(Stream.of(2, 4, 6).map(i -> results.get(i).get("corpus").getAsString()))
        .containsExactly("genes", "book", "sample");
    assertThat(shell().run("-c", "load " + book + "\ncorpora").ok().out())
        .contains("sample (generated)")
        .containsPattern("book +4 B +1 +UTF-8 +yes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          english-like --size 1000           ; [\\p{Print}\\n]{1000}
          dna --size 1K                      ; [ACGT]{1024}
          protein --size 500                 ; [ACDEFGHIKLMNPQRSTVWY]{500}
          random --alphabet яж --size 200    ; [яж]{100}
          periodic --period 9 --size 90      ; ([a-z]{9})\\1{9}
          """)
  void aSeedFixesAGeneratedText(String arguments, String shape) throws IOException {
    assertThat(generated(arguments + " --seed 7"))
        .matches(shape)
        .isEqualTo(generated(arguments + " --seed 7"))
        .isNotEqualTo(generated(arguments + " --seed 8"));
  }

  @Test
  void fixedKindsFollowTheirDefinitions() throws IOException {
    assertThat(generated("fibonacci --size 13")).isEqualTo("abaababaabaab");
    assertThat(generated("periodic --unit aab --size 7")).isEqualTo("aabaaba");
  }

  @Test
  void statsMeasuresBytesCharactersLinesAndEntropy() {
    JsonObject stats = shell().withInput("aaé\n\naa".getBytes(UTF_8)).script("stats -").ok().json();
    assertThat(
            Stream.of("bytes", "characters", "lines", "longest_line", "alphabet")
                .map(name -> stats.get(name).getAsInt()))
        .containsExactly(8, 7, 3, 4, 4);
    assertThat(stats.get("entropy").getAsDouble()).isEqualTo(1.75);
  }

  @Test
  void showListsLinesAndDumpsAFilesOwnBytes() throws IOException {
    Path path = Files.writeString(folder.resolve("text"), "a\r\nb\r\nc\r\nd");
    assertThat(shell().script("show --from 2 -n 2 " + path).ok().column("rows", "text"))
        .containsExactly("b", "c");
    assertThat(shell().script("show --hex --from 6 " + path).ok().column("rows", "hex"))
        .containsExactly("63 0d 0a 64");
    assertThat(shell().script("show --bits --limit 2 " + path).ok().column("rows", "bits"))
        .containsExactly("01100001 00001101");
  }

  @Test
  void aLimitCutsBetweenCharactersAndSaysSo() {
    assertThat(shell().withInput("夏洛克".getBytes(UTF_8)).run("load", "-", "--limit", 8).ok().out())
        .contains("6 B", "cut by --limit");
  }

  @Test
  void wordsKeepTheirAccentsAndScripts() {
    byte[] text = "«Ёлка», naïve—cafe\u0301!".getBytes(UTF_8);
    assertThat(shell().withInput(text).run("sort", "--words", "-").ok().out())
        .isEqualTo("cafe\u0301\nnaïve\nЁлка\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskOrAMissingFolderIsAnError() {
    for (String path : List.of("/dev/full", folder + "/none/out")) {
      Shell.Run run = shell().run("generate", "dna", "-o", path);
      assertThat(run.err()).contains("cannot write '" + path + "'");
      assertThat(run.status()).isEqualTo(2);
    }
  }
}
