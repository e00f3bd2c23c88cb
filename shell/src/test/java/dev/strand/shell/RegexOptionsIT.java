package dev.strand.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.shell.compare.InProcessCompare;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole words, several expressions and Unicode classes, in {@code regex} and {@code compare}. */
class RegexOptionsIT {
  private static final String RUSSIAN = "как дела, никак\nтак как\n";

  @TempDir Path home;

  private Shell.Run regex(String input, String... words) {
    Object[] line = Stream.concat(Stream.of("regex"), Stream.of(words)).toArray();
    return new Shell(home).withInput(input.getBytes(UTF_8)).run(line);
  }

  private String count(String input, String... words) {
    String[] line = Stream.concat(Stream.of(words), Stream.of("-c", "-")).toArray(String[]::new);
    return regex(input, line).ok().out().strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "jdk-regex"})
  void unicodeGivesClassesTheirUnicodeMeaning(String engine) {
    assertThat(count(RUSSIAN, "--unicode", "\\bкак\\b", "-a", engine)).isEqualTo("2");
    assertThat(count(RUSSIAN, "(?iu)\\w+", "-a", engine)).isEqualTo("5");
    assertThat(count(RUSSIAN, "\\w+", "--ascii", "-a", engine)).isEqualTo("0");
    assertThat(count("u (?u)", "[(?u)]", "--unicode", "-a", engine)).isEqualTo("5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-c", "-q", "--first", "--lines"})
  void warnsIfUnicodeWouldChangeTheAnswer(String option) {
    assertThat(regex(RUSSIAN, "\\bкак\\b", option, "-").err()).containsOnlyOnce("--unicode would");
    assertThat(regex(RUSSIAN, "\\bкак\\b", option, "--ascii", "-").err()).isEmpty();
    assertThat(regex(RUSSIAN + "12", "\\d+", option, "-").err()).isEmpty();
    assertThat(regex("plain\013text", "\\s", option, "-").err()).isEmpty();
  }

  @Test
  void theAnswerIsWhatIsShown() {
    assertThat(regex("a café", "\\w+", "-").err()).contains("--unicode would");
    for (String option : new String[] {"-c", "-q", "--first"}) {
      assertThat(regex("a café", "\\w+", option, "-").err()).isEmpty();
    }
  }

  @Test
  void theSampleReachesBeyondTheStart() {
    String text = "plain text\n".repeat(110_000) + RUSSIAN.repeat(10_000);
    assertThat(regex(text, "\\bкак\\b", "-c", "-").err()).contains("--unicode would");
    assertThat(regex(text, "\\bкак\\b", "-c", "--lines", "-").err()).contains("--unicode would");
    assertThat(regex(text, "\\A\\w+ дела", "-c", "-").err()).isEmpty();
  }

  @Test
  void unicodeAndAsciiExcludeEachOther() {
    assertThat(regex("", "a", "--unicode", "--ascii", "-").err()).contains("exclude each other");
  }

  @Test
  void warnsOfGrepsWordEdges() {
    assertThat(regex("cat", "\\<cat\\>", "-").err()).contains("write \\b");
    assertThat(regex("cat", "\\\\<|[\\<]|\\Q\\>\\E|cat", "-").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "jdk-regex"})
  void wholeWordsTryEveryAlternative(String engine) {
    String text = "cat cats concat\ncaté cats\n";
    assertThat(count(text, "-w", "cat|cats", "-a", engine)).isEqualTo("3");
    assertThat(count(text, "-w", "--lines", "-e", "cat", "-e", "cats", "-a", engine))
        .isEqualTo("3");
  }

  @Test
  void eachExpressionKeepsItsFlagsAndFaults() {
    assertThat(count("A B b +", "-e", "(?i)a", "-e", "\\Q+", "-e", "b")).isEqualTo("3");
    assertThat(count("ab c", "-a", "jdk-regex", "-e", "(?x)a b # note", "-e", "c")).isEqualTo("2");
    assertThat(regex("ab", "-e", "x", "-e", "a)(b", "-").err()).contains("\n  a)(b\n   ^");
    assertThat(regex("").err()).contains("needs a PATTERN");
  }

  @Test
  void replacesWithGroups() {
    String text = "ключ=1 b=22\nc=\n";
    String regex = "(?P<key>\\w+)=(\\d+)";
    assertThat(regex(text, regex, "--unicode", "--replace", "$2:${key}", "-").ok().out())
        .isEqualTo("1:ключ 22:b\nc=\n");
    Shell.Run ascii = regex(text, regex, "--lines", "--replace", "<$0>", "-");
    assertThat(ascii.out()).isEqualTo("ключ=1 <b=22>\nc=\n");
    assertThat(ascii.err()).contains("--unicode would");
    assertThat(regex("ab a\n", "-w", "-e", "(x)", "-e", "(a)", "--replace", "[$1$2]", "-").out())
        .isEqualTo("ab [a]\n");
    assertThat(regex(text, regex, "--replace", "$3", "-").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x*", "$", "^", "\\s+", "b\\n"})
  void replacesAsJavaDoes(String regex) {
    String text = "ab\n\n c ab\nd";
    assertThat(regex(text, regex, "--replace", "-", "-").ok().out())
        .isEqualTo(text.replaceAll("(?m)" + regex, "-"));
  }

  @Test
  void countsByFile() throws IOException {
    Path one = Files.writeString(home.resolve("one.txt"), "a1 b2\n");
    Path two = Files.writeString(home.resolve("two.txt"), "c3\n");
    Shell.Run run =
        new Shell(home).run("regex", "-e", "\\d", one, two, "--by-file", "--format", "json");
    assertThat(run.ok().column("files", "count")).containsExactly("2", "1");
  }

  @Test
  void compareTakesTheOptionsAndShowsItsWinnerInJava() throws IOException {
    Path text = Files.writeString(home.resolve("text.txt"), RUSSIAN + "say \"a\\b\"\t\n");
    try (InProcessCompare compare = new InProcessCompare(home)) {
      var regex =
          compare.run(
              "regex", "-w", "--unicode", "-e", "^\\wак", "-e", "say", text, "-a", "hybrid");
      assertThat(regex.ok().json().get("count").getAsInt()).isEqualTo(3);
      assertThat(regex.json().get("java").getAsString())
          .isEqualTo(
              "Searcher.regex(new dev.strand.regex.Hybrid(), \"(?m)(?:^\\\\wак)|(?:say)\","
                  + " Option.WHOLE_WORDS, Option.UNICODE)");
      var search = compare.run("search", "\"a\\b\"\t\033", text, "--no-overlap", "-a", "horspool");
      assertThat(search.ok().json().get("java").getAsString())
          .endsWith("Horspool(), \"\\\"a\\\\b\\\"\\t\\" + "u001B\")");
      assertThat(compare.run("multi", text, "-a", "aho-corasick").json().get("java").getAsString())
          .endsWith("AhoCorasick(), patterns, Option.OVERLAPPING)");
      assertThat(compare.run("search", "a", text, "-a", "jdk-indexof").json().has("java"))
          .isFalse();
    }
  }
}
