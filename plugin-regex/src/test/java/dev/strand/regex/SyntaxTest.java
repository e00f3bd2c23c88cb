package dev.strand.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.re2j.Pattern;
import dev.strand.api.DeclinedException;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a(b(c) => 1 => missing )
          ab) => 2 => no (
          a[bc => 1 => missing ]
          [] => 0 => missing ]
          [a- => 0 => missing ]
          *a => 0 => nothing to repeat
          (?m)+a => 4 => nothing to repeat
          a|{2} => 2 => nothing to repeat
          a** => 2 => cannot be repeated
          a{2}{3} => 4 => cannot be repeated
          a{3,2} => 1 => backwards
          x[az-b] => 3 => backwards
          [a-\\d] => 1 => ends in a class
          [[:alpha=:]] => 1 => unknown POSIX class
          [[: alpha:]] => 1 => unknown POSIX class
          \\é => 0 => unknown escape
          [[:alfa:]] => 1 => unknown POSIX class
          a\\p{Klingon} => 1 => unknown Unicode class
          \\p{} => 0 => unknown Unicode class
          \\p => 0 => unknown Unicode class
          \\p{L => 0 => missing }
          ab\\ => 2 => trailing backslash
          a\\y => 1 => unknown escape
          a\\Z => 1 => \\z
          [\\b] => 1 => unknown escape
          [\\1] => 1 => unknown escape
          [\\8] => 1 => unknown escape
          \\x4 => 0 => hexadecimal
          \\x{} => 0 => hexadecimal
          \\x{110000} => 0 => hexadecimal
          \\x{100000041} => 0 => hexadecimal
          (?z)a => 2 => expected a flag
          a{4097} => 1 => above 4096
          a{2,99999999999999} => 1 => above 4096
          ((a{1000}){1000}b){1000} => 18 => multiply
          (a)\\2 => 3 => no earlier group
          \\9 => 0 => no earlier group
          a\\k => 1 => unknown escape
          \\p{Script=Lu} => 0 => unknown Unicode class
          \\p{Alpha} => 0 => unknown Unicode class
          (?i-)a => 4 => expected a flag
          (?i => 0 => missing )
          (?P<>a) => 4 => name
          (?<a-b>c) => 4 => name
          (?<n>a)(?P<n>b) => 11 => two groups
          """)
  void aSyntaxErrorPointsToItsPlace(String regex, int index, String description) {
    assertThatExceptionOfType(PatternSyntaxException.class)
        .isThrownBy(() -> new Hybrid().compile(regex))
        .satisfies(
            error -> {
              assertThat(error.getPattern()).isEqualTo(regex);
              assertThat(error.getIndex()).isEqualTo(index);
              assertThat(error.getDescription()).contains(description);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a)\\1",
        "(?<n>a)\\k<n>",
        "(?P<n>a)(?P=n)",
        "\\g{1}",
        "a(?=b)",
        "a(?!b)",
        "(?<=a)b",
        "(?<!a)b",
        "(?>a)",
        "a*+",
        "a++",
        "a?+",
        "a{1,2}+"
      })
  void whatNeedsBacktrackingIsDeclined(String regex) {
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> new Hybrid().compile(regex))
        .withMessageContaining("-a jdk-regex");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a{",
        "a{,2}",
        "a{1",
        "a{01}",
        "a{1,x}",
        "}]",
        "[]a]",
        "[^]a]",
        "[a-]",
        "[-a]",
        "[a-b-d]",
        "[\\d-a]",
        "[[:a]",
        "[[:^alpha:]1]",
        "[^\\W\\d]",
        "\\Qa{1\\E+",
        "\\Q.*",
        "a\\Q\\E+",
        "\\_",
        "\\141\\0?",
        "\\x61\\x{7B}",
        "[\\a\\f\\t\\n\\r\\v]",
        "\\s",
        "[[:space:]]",
        "[[:punct:]]",
        "a(?i)a|b",
        "(a(?i))a",
        "(?i:a)a",
        "(?i)a(?-i)a",
        "(?i-s:A.)",
        "(?U)a+",
        "(?U)a+?",
        "(?)a",
        "\\pL+",
        "\\PL",
        "\\p{^Lu}",
        "\\P{^Greek}",
        "[^\\p{Ll}\\pP]",
        "\\p{Han}",
        "\\pC",
        "(?i)[^k]",
        "(?i)\\W",
        "(?i)σ",
        "(?i)s",
        "[^\\s\\S]",
        "^*a"
      })
  void cornersOfTheSyntaxMeanWhatTheyDoInRe2j(String regex) {
    String text = "aa{,2} a{11 a{01} a{1,x}]-.* aA Aa B_d[:\t\n\u000B\f\r\u0007 kK\u212A ſS σςΣ 本";
    assertThat(Engines.spans(new Nfa(), regex, text))
        .isEqualTo(Re2j.spans(Re2j.groups(Pattern.compile(regex), text)));
  }

  /** RE2/J refuses this, as it takes the brace for a repetition. */
  @Test
  void aBraceThatIsACharacterCanBeRepeated() {
    assertThat(Engines.spans(new Nfa(), "a{+", "a{{")).containsExactly(0, 3);
  }

  @Test
  void groupsAreNamedInEitherStyle() {
    assertThat(new Hybrid().compile("(?P<year>\\d+)-(\\d+)(?:-(?<day>\\d+))").groupNames())
        .containsExactly("year", "", "day");
  }
}
