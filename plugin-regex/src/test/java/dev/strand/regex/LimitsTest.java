package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.RegexAlgorithm;
import dev.strand.regex.prefilter.Literals;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The texts here are so long that a quadratic search would take many minutes. */
class LimitsTest {
  private static final int LONG = 600_000;

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void aRefusalNamesTheLimit(RegexAlgorithm engine) {
    assertDeclined(engine, "(".repeat(1001) + ")".repeat(1001), "nesting depth", "1000");
    assertDeclined(engine, "(".repeat(100_000), "nesting depth", "1000");
    assertDeclined(engine, "\\pL".repeat(100_000), "program size", "4000000");
  }

  @Test
  void tooManyStatesAreRefused() {
    assertDeclined(new Nfa(), "(?:(?:(?:){1000}){1000}){2}", "program size", "2000000");
    assertDeclined(new Nfa(), "a".repeat(2_000_001), "program size", "2000000");
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void takesTheLargestCount(RegexAlgorithm engine) {
    assertThat(Engines.spans(engine, "=[a-z]{20,4096}", "=" + "a".repeat(5000)))
        .containsExactly(0, 4097);
  }

  @Test
  void takesADictionaryOfAlternatives() {
    Random random = new Random(5);
    List<String> words =
        IntStream.range(0, 120_000)
            .mapToObj(i -> Long.toString(random.nextLong(1L << 46, 1L << 50), 36))
            .toList();
    String text = "- " + words.get(119_999) + " -";
    assertThat(Engines.spans(new Hybrid(), String.join("|", words), text))
        .containsExactly(2, text.length() - 2);
  }

  @Test
  void aLargeClassMayBeRepeatedAsOftenAsAnyOther() {
    assertThat(Engines.spans(new Hybrid(), "^[\\pL\\pN\\pP ]{1,1000}$", "Да, 本 1"))
        .containsExactly(0, 11);
  }

  @Test
  void literalsTooManyToSpellOutAreLeftToTheDfa() {
    String branches =
        IntStream.range(0, 400)
            .mapToObj(i -> "[0-9A-Za-z]" + ("-" + i).repeat(40))
            .collect(Collectors.joining("|"));
    Finder finder = new Hybrid().compile(branches);
    assertThat(String.join("", HybridTest.chosen(finder, "literal")))
        .hasSizeLessThan(Literals.MAX_BYTES);
    assertThat(Engines.spans(finder, (" x" + "-399".repeat(41)).getBytes(UTF_8)))
        .containsExactly(1, 162);
  }

  @Test
  void aMatchOfAnyLengthHasItsGroups() {
    int run = (1 << 20) + 1;
    byte[] text = ("a".repeat(run) + "b").getBytes(UTF_8);
    assertThat(Engines.groups(new Hybrid().compile("(a*)(b)"), text))
        .containsExactly(List.of(0, run + 1, 0, run, run, run + 1));
    assertThat(Engines.groups(new Hybrid().compile("(a)*(b)"), text))
        .containsExactly(List.of(0, run + 1, run - 1, run, run, run + 1));
  }

  @Test
  void tooManyGroupsAreRefusedOnlyWhenAskedFor() {
    GroupFinder finder = new Hybrid().compile("(a)".repeat(4000));
    byte[] text = "a".repeat(4000).getBytes(UTF_8);
    assertThat(Engines.count(finder, text)).isEqualTo(1);
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> Engines.groups(finder, text))
        .withMessageContaining("capture size");
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void theDeepestNestingNeedsLittleStack(RegexAlgorithm engine) throws Exception {
    FutureTask<List<Integer>> search =
        new FutureTask<>(
            () -> Engines.spans(engine, "(x|y?".repeat(1000) + "z" + ")+".repeat(1000), "-yzx-"));
    new Thread(null, search, "small stack", 256 << 10).start();
    assertThat(search.get()).containsExactly(1, 4);
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void takesTenThousandAlternatives(RegexAlgorithm engine) {
    String words =
        IntStream.range(0, 10_000).mapToObj(i -> "w" + 7 * i).collect(Collectors.joining("|"));
    assertThat(Engines.spans(engine, words, "w13 w701 w69993")).containsExactly(4, 6, 9, 15);
    assertThat(Engines.spans(engine, "\\b(" + words + ")\\b", "w13 w701 w69993"))
        .containsExactly(9, 15);
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void whatDefeatsBacktrackingIsLinear(RegexAlgorithm engine) {
    assertThat(Engines.spans(engine, "(a+)+b", "a".repeat(LONG))).isEmpty();
    assertThat(Engines.spans(engine, ".*.*=.*", "x=" + "x".repeat(LONG)))
        .containsExactly(0, LONG + 2);
    assertThat(Engines.spans(engine, ".*.*=.*", "é".repeat(LONG))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void aLiteralAtEveryPositionIsLinear(RegexAlgorithm engine) {
    assertThat(Engines.spans(engine, "\\d[A-Z]*QZ[A-Z]*\\d", "QZ".repeat(LONG / 2))).isEmpty();
    assertThat(Engines.spans(engine, "QZ.*\\d", "QZ".repeat(LONG / 2))).isEmpty();
    assertThat(Engines.spans(engine, "\\pN\\pL*QZ", "QZ".repeat(LONG / 2))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void aPreferredBranchThatFailsFarAheadIsNotReadForEachMatch(RegexAlgorithm engine) {
    byte[] text = "Q ".repeat(LONG / 2).getBytes(UTF_8);
    assertThat(Engines.count(engine.compile("Q.*b|Q"), text)).isEqualTo(LONG / 2);
    assertThat(Engines.count(engine.compile("(?:...)*b|"), text)).isEqualTo(LONG + 1);
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void anExponentialDfaOverflowsTheCacheHarmlessly(RegexAlgorithm engine) {
    StringBuilder text = new StringBuilder();
    new Random(4).ints(150_000, 'a', 'c').forEach(text::appendCodePoint);
    Finder finder = engine.compile("[ab]*a[ab]{25}");
    assertThat(Engines.spans(finder, text.toString().getBytes(UTF_8)))
        .containsExactly(0, text.lastIndexOf("a", text.length() - 26) + 26);
  }

  private static void assertDeclined(RegexAlgorithm engine, String regex, String... words) {
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> engine.compile(regex))
        .withMessageContainingAll(words);
  }
}
