package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Finder;
import dev.strand.api.RegexAlgorithm;
import dev.strand.regex.syntax.CaseFolding;
import dev.strand.regex.syntax.CodePointSet;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnicodeTest {
  /** Every code point of the first two planes, and the edges of each block of 64 beyond. */
  private static final String SAMPLE =
      IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
          .filter(point -> point < 0x20000 || (point + 1) % 64 < 2)
          .filter(point -> Character.getType(point) != Character.SURROGATE)
          .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
          .toString();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "L",
        "Lu",
        "Lt",
        "Mn",
        "Me",
        "N",
        "Nl",
        "Pi",
        "Pf",
        "Sc",
        "Z",
        "Cf",
        "Co",
        "Han",
        "Old_Italic"
      })
  void aNamedClassHasTheMembersThatTheJdkGivesIt(String name) {
    StringBuilder found = new StringBuilder();
    byte[] text = SAMPLE.getBytes(UTF_8);
    Finder finder = new LazyDfa().compile("\\p{" + name + "}+");
    finder.find(
        text,
        0,
        text.length,
        (start, end, pattern) ->
            !found.append(new String(text, start, end - start, UTF_8)).isEmpty());
    String expected = Pattern.compile("\\P{Is" + name + "}+").matcher(SAMPLE).replaceAll("");
    assertThat(found.toString()).isNotEmpty().isEqualTo(expected);
  }

  /** The orbits are those of Unicode's CaseFolding.txt, statuses C and S. */
  @ParameterizedTest
  @CsvSource({
    "Kk\u212A",
    "Ssſ",
    "Ii",
    "İ",
    "ı",
    "ßẞ",
    "Σςσ",
    "Ǆǅǆ",
    "µΜμ",
    "Θθϑϴ",
    "Шш",
    "𐐀𐐨",
    "1"
  })
  void eachCaseOfALetterFoldsToAllTheOthers(String orbit) {
    CodePointSet.Builder expected = new CodePointSet.Builder();
    orbit.codePoints().forEach(point -> expected.add(point, point));
    for (int point : orbit.codePoints().toArray()) {
      assertThat(CaseFolding.close(CodePointSet.of(point))).isEqualTo(expected.build());
    }
  }

  @Test
  void noCasedLetterIsLeftOutOfFolding() {
    IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
        .filter(point -> Character.toLowerCase(point) != point && point != 'İ')
        .forEach(
            point ->
                assertThat(
                        CaseFolding.close(CodePointSet.of(point))
                            .contains(Character.toLowerCase(point)))
                    .as("U+%X", point)
                    .isTrue());
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void nothingMatchesAByteOutsideAWellFormedSequence(RegexAlgorithm engine) {
    // An overlong form, a surrogate, a value past U+10FFFF, a stray byte and a cut sequence.
    byte[] text = HexFormat.of().parseHex("61" + "c0afe08080eda080f4908080ffe69c" + "c3a9");
    assertThat(Engines.spans(engine.compile("(?s).+"), text)).containsExactly(0, 1, 16, 18);
    assertThat(Engines.spans(engine.compile("[^a]"), text)).containsExactly(16, 18);
    assertThat(Engines.spans(engine.compile("\\x{D800}"), text)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void anEmptyMatchFallsBetweenInvalidBytesButNotInsideACodePoint(RegexAlgorithm engine) {
    byte[] text = HexFormat.of().parseHex("e69cac" + "e69c");
    assertThat(Engines.spans(engine.compile(""), text)).containsExactly(0, 0, 3, 3, 4, 4, 5, 5);
    assertThat(Engines.spans(engine.compile("\\B"), text, 1, 3)).containsExactly(1, 1, 2, 2, 3, 3);
  }
}
