package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.RegexAlgorithm;
import dev.strand.conformance.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engines add to RE2, against java.util.regex and the reference. */
class UnicodeModeTest {
  private static final List<String> PIECES =
      List.of(
          "как", "как", "я", "a", "b", "ing", "_", "1", "२", " ", " ", " ", "\n", "\u00A0", "—",
          "“", "#", "-", "é", "e\u0301", "\u200D", "本", "。", "𝒜", "😀", "א", "\u05C3", "Ⅷ", "²");

  private static final List<RegexAlgorithm> ENGINES =
      Engines.all().stream().map(Named::getPayload).toList();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\bкак\\b",
        "\\b\\w+\\b",
        "\\B\\w\\B",
        "\\w+ing\\b",
        "\\b.",
        ".\\B",
        "\\b\\W+",
        "[\\d\\s]+\\b",
        "[^\\W\\d]{2,3}\\b\\S\\D",
        "(?i)\\bКАК\\B",
        "(?x) как \\  # a comment\n | [ a - b \\# ] + ? \\d{1, 2} | [ _ - ]{2}",
        "(?x: a b ) |a(?x) \\# (?-x) "
      })
  void agreesWithTheJdk(String regex) {
    // Java reads a dash before a space as a range, even at the end of a class.
    Pattern pattern =
        Pattern.compile(regex.replace("- ]", "\\-]"), Pattern.UNICODE_CHARACTER_CLASS);
    String text = text(new Random(1), 30_000);
    List<Integer> expected = spans(pattern, text);
    assertThat(expected).isNotEmpty();
    assertThat(Engines.spans(Reference.regex(), "(?u)" + regex, text)).isEqualTo(expected);
    for (RegexAlgorithm engine : ENGINES) {
      assertThat(Engines.spans(engine, "(?u)" + regex, text)).as(engine.name()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "\\w, \\w",
    "\\d, \\d",
    "\\s, \\s",
    "\\p{Letter}, \\pL",
    "\\p{cased letter}, \\p{LC}",
    "\\p{gc=Decimal_Number}, \\p{Nd}",
    "\\p{Unassigned}, \\p{Cn}",
    "\\p{Alphabetic}, \\p{IsAlphabetic}",
    "\\p{Uppercase}, \\p{IsUppercase}",
    "\\p{Lowercase}, \\p{IsLowercase}",
    "\\p{Ideographic}, \\p{IsIdeographic}",
    "\\P{White_Space}, \\S",
    "\\p{NChar}, \\p{IsNoncharacter_Code_Point}",
    "\\p{Script=Greek}, \\p{IsGreek}",
    "\\p{sc=Cyrl}, \\p{IsCyrillic}",
    "\\p{OldItalic}, \\p{IsOld_Italic}"
  })
  void aClassHasTheMembersOfTheJdks(String ours, String jdks) {
    int[] points =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> c < 0x3400 || c % 17 == 0)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .toArray();
    String text = new String(points, 0, points.length);
    List<Integer> expected =
        spans(Pattern.compile(jdks + "++", Pattern.UNICODE_CHARACTER_CLASS), text);
    assertThat(Engines.spans(new Hybrid(), "(?u)" + ours + "+", text)).isEqualTo(expected);
    assertThat(Engines.spans(Reference.regex(), "(?u)" + ours + "+", text)).isEqualTo(expected);
  }

  @Test
  void agreesWithTheReferenceOnDamagedTextAndMixedBoundaries() {
    Random random = new Random(2);
    RandomRegex expressions = new RandomRegex(2);
    List<String> boundaries = List.of("\\b", "\\B", "(?-u:\\b)", "(?-u:\\B)", "");
    for (int round = 0; round < 300; round++) {
      String regex =
          "(?u)%s(?:%s)%s"
              .formatted(
                  boundaries.get(random.nextInt(5)),
                  expressions.regex(),
                  boundaries.get(random.nextInt(5)));
      byte[] text =
          (text(random, round % 10 == 0 ? 5000 : 20) + expressions.text(20)).getBytes(UTF_8);
      for (int i = 0; i < text.length; i += 1 + random.nextInt(60)) {
        text[i] = (byte) random.nextInt(0x80, 0x100);
      }
      int from = random.nextInt(5);
      int to = text.length - random.nextInt(5);
      GroupFinder reference = (GroupFinder) Reference.regex().compile(regex);
      List<Integer> expected = Engines.spans(reference, text, from, to);
      for (RegexAlgorithm engine : ENGINES) {
        Finder finder = engine.compile(regex);
        assertThat(Engines.spans(finder, text, from, to)).as(regex).isEqualTo(expected);
        if (finder instanceof GroupFinder groups && text.length < 1000) {
          assertThat(Engines.groups(groups, text))
              .as(regex)
              .isEqualTo(Engines.groups(reference, text));
        }
      }
    }
  }

  private static String text(Random random, int pieces) {
    StringBuilder text = new StringBuilder();
    random.ints(pieces, 0, PIECES.size()).forEach(piece -> text.append(PIECES.get(piece)));
    return text.toString();
  }

  /** Returns the bounds of the matches in bytes, but for those that begin at half a character. */
  private static List<Integer> spans(Pattern pattern, String text) {
    List<Integer> spans = new ArrayList<>();
    int chars = 0;
    int bytes = 0;
    for (Matcher matcher = pattern.matcher(text); matcher.find(); ) {
      if (!Character.isLowSurrogate(text.charAt(matcher.start()))) {
        for (int bound : new int[] {matcher.start(), matcher.end()}) {
          bytes += text.substring(chars, bound).getBytes(UTF_8).length;
          chars = bound;
          spans.add(bytes);
        }
      }
    }
    return spans;
  }
}
