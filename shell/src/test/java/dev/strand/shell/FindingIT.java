package dev.strand.shell;

import static dev.strand.shell.Saved.matches;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options and the output of {@code search} and {@code regex}. */
class FindingIT {
  @TempDir Path folder;

  private Shell shell() {
    return new Shell(folder.resolve("home"));
  }

  private Shell on(String text) {
    return shell().withInput(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          search ana                      ; 1:4 3:6 13:16
          search ana --no-overlap         ; 1:4 13:16
          search ana --first -a kmp       ; 1:4
          search -i NAN                   ; 2:5 7:10
          search --hex '61 0a 4e'         ; 5:8
          regex '^\\w|\\w$'               ; 0:1 5:6 7:8 15:16
          regex 'a\\sN'                   ; 5:8
          regex 'a\\sN' --lines           ; ''
          regex -i 'n[a-z]N' --first      ; 2:5
          regex --full 'ban|banana' --lines ; 0:6
          regex --full banana             ; ''
          regex --full '(?s)b.*na'        ; 0:16
          regex '(an)\\1' -a jdk-regex    ; 1:5
          """)
  void optionsChooseTheMatches(String command, String expected) {
    JsonObject result = on("banana\nNan ñana\n").script(command + " -").ok().json();
    assertThat(String.join(" ", matches(result, "start", "end"))).isEqualTo(expected);
  }

  @Test
  void aPipedListLinesUpItsNumbersAndSpellsOutWhatIsNotText() {
    String text = "\n".repeat(999) + "é夏\n\té\n" + "x".repeat(1200) + "é" + "y".repeat(101);
    assertThat(on(text).run("search", "é", "-").ok().out().lines().limit(4))
        .containsExactly(
            " line  column  text",
            "1,000       1  é夏",
            "1,001       2  \\té",
            "1,002   1,201  …" + "x".repeat(101) + "é" + "y".repeat(100) + "…");
    assertThat(on("aé").run("search", "--hex", "a9", "-").ok().out()).contains("a\\xC3\\xA9");
    assertThat(on("夏夏 b").run("regex", "\\S+", "-").ok().out().lines().skip(1).limit(2))
        .containsExactly("   1       1  夏夏   夏夏 b", "   1       4  b      夏夏 b");
  }

  @Test
  void countIsABareNumberAndQuietOnlyAStatus() {
    assertThat(on("aaaa").run("search", "aa", "-", "--count").ok().out()).isEqualTo("3\n");
    assertThat(on("aaaa").script("search aa - --count").ok().json().has("matches")).isFalse();
    assertThat(on("aaaa").run("search", "b", "-").ok().out()).startsWith("no match");
    assertThat(on("aaaa").run("regex", "-q", "a+", "-").ok().out()).isEmpty();
    assertThat(on("aaaa").run("search", "-q", "b", "-").status()).isEqualTo(1);
  }

  @Test
  void aListIsCountedByPatternWithItsRepeatsAndWithoutItsBlankLines() throws IOException {
    Path list = Files.writeString(folder.resolve("list"), "she\n\n  \nhe\nhers\nhim\nshe\n");
    Shell.Run run = on("ushers, the").script("search --by-pattern -f " + list + " -").ok();
    assertThat(run.column("patterns", "pattern"))
        .containsExactly("he", "she", "hers", "she", "him");
    assertThat(run.column("patterns", "count")).containsExactly("2", "1", "1", "1", "0");
  }

  @Test
  void groupsHaveNamesAndPlaces() {
    Shell.Run run = on("é=1\n").script("regex --groups '(?P<key>\\pL)(x)?=(\\d)' -").ok();
    assertThat(run.rows("matches").get(0).get("groups"))
        .isEqualTo(
            JsonParser.parseString(
                "[{group:1,name:key,start:0,end:2,text:é},{group:2},"
                    + "{group:3,start:3,end:4,text:'1'}]"));
  }

  @Test
  void javaFiltersMatchesByFileAndGroup() throws IOException {
    Path logs = Files.createDirectory(folder.resolve("logs"));
    Files.writeString(logs.resolve("a"), "ms=5 ms=700\n");
    Files.writeString(logs.resolve("b"), "ms=900!\n");
    String script =
        """
        regex --groups 'ms=(?P<time>\\d+)(!)?' %s
        for (var m : last().matches())
          if (Integer.parseInt(m.group("time")) > 100)
            System.out.println(m.file().get() + " " + m.column() + " " + m.group(2));
        last().matches().get(0).group("tme")
        """;
    Shell.Run run = shell().run("-c", script.formatted(logs));
    assertThat(run.out()).endsWith(logs + "/a 6 null\n" + logs + "/b 1 !\n");
    assertThat(run.err()).contains("no group 'tme'; did you mean 'time'?");
  }

  @Test
  void aSyntaxErrorHasACaretUnderItsPlace() {
    Shell.Run run = shell().run("regex", "-i", "夏洛(克");
    assertThat(run.err()).endsWith("\n  夏洛(克\n      ^\n");
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          regex (a)\\1         ; -a jdk-regex
          regex a(?=b)         ; -a jdk-regex
          regex --full a)(b    ; bad regex
          search ""            ; the pattern is empty
          search               ; needs a PATTERN
          search --hex 1g      ; is not hexadecimal
          search --hex -i 61   ; leave out -i
          search --by-pattern a; name one with -f
          search a smaple      ; did you mean 'sample'?
          search a -a kpm      ; did you mean 'kmp'?
          search -f - -        ; cannot be both
          """)
  void badUsageNamesItsCause(String command, String message) {
    Shell.Run run = shell().script(command);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aCountInCsvKeepsItsColumns() {
    assertThat(new Shell(folder).run("search", "-c", "the", "--format", "csv").ok().out())
        .startsWith("algorithm,corpus,count,encoding\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "json", "csv", "markdown"})
  void controlCharactersInTextsAndFileNamesAreSpelledOut(String format) throws IOException {
    String acting = "\u001B]0;x\u0007\u009B\u202E";
    Path set = Files.createDirectory(folder.resolve("set"));
    Files.writeString(set.resolve("a\u001B[2J"), "some text, then key" + acting + "\n");
    String script = "regex --groups 'key(.*)' %1$s\nload %1$s\nshow\nstats --top 99".formatted(set);
    assertThat(shell().onTerminal(200).run("--format", format, "-c", script).ok().out())
        .containsIgnoringCase("1B")
        .doesNotContainPattern("[\\x00-\\x09\\x0B-\\x1F\\x9B\\u202E]");
  }

  @Test
  void eachFormatKeepsTextAsText() {
    assertThat(on("=1+2\n").run("regex", ".+", "-", "--format", "csv").ok().out())
        .endsWith(",'=1+2\n");
    assertThat(on("a|<b>*c*\n").run("search", "a", "-", "--format", "markdown").ok().out())
        .contains("a\\|\\<b\\>\\*c\\*");
    Shell.Run run = shell().withInput(new byte[] {'"', -1, 0}).script("search --hex 22ff00 -");
    assertThat(run.ok().column("matches", "text")).containsExactly("\"\uFFFD\0");
  }

  @Test
  void aMatchInAHugeLineShowsAnExcerpt() {
    String side = "夏".repeat(500_000);
    String out = on(side + "needle" + side).run("search", "needle", "-").ok().out();
    assertThat(out).containsPattern("500,001 +…夏+needle夏+…\n").hasSizeLessThan(300);
  }

  @Test
  void aTerminalGetsTheFirstRowsAndTheCountOfTheRest() {
    String out = on("夏 hit\n".repeat(100_000)).onTerminal(80).run("search", "hit", "-").ok().out();
    assertThat(out).containsPattern("99,9\\d\\d more").contains("100,000 matches");
    assertThat(out.lines()).hasSizeLessThan(100);
  }
}
