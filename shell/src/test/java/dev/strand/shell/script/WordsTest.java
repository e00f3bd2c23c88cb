package dev.strand.shell.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  @Test
  void aWordWithAQuoteThatWouldOpenIsQuoted() {
    for (String word : new String[] {"--a='b", "'\u0085"}) {
      assertThat(Words.split(Words.quote(word, true), null)).containsExactly(word);
    }
  }

  @Test
  void quotesGroupWordsAndBackslashesArriveAsTyped() {
    assertThat(Words.split("regex \\d+  \"C:\\my data\\\" '' --as='a b' don't", null))
        .containsExactly("regex", "\\d+", "C:\\my data\\", "", "--as=a b", "don't");
  }

  @Test
  void anOpenQuoteIsNamedWithItsColumn() {
    assertThatThrownBy(() -> Words.split("search \"a b", null))
        .hasMessage("the quote \" at column 8 is never closed");
  }

  @Test
  void onlyAHashWithASpaceAndMoreAfterItStartsAComment() {
    assertThat(Words.split("search a # it's a note on $9", List.of()))
        .containsExactly("search", "a");
    assertThat(Words.split("search #include '#' a#b #", null))
        .containsExactly("search", "#include", "#", "a#b", "#");
  }

  @Test
  void anArgumentStaysOneWordWhateverItHolds() {
    assertThat(Words.split("x $1 \"<$2>\" '$1' ${3:-z} a$ $@", List.of("a 'b", "$1 # \\")))
        .containsExactly("x", "a 'b", "<$1 # \\>", "$1", "z", "a$", "a 'b", "$1 # \\");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "two words", "'tis", "\"", "say \"it's\" now", "中 文\\"})
  void aQuotedWordSplitsBackToItself(String word) {
    assertThat(Words.split(Words.quote(word, true), null)).containsExactly(word);
  }
}
