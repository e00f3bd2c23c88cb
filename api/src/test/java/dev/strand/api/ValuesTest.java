package dev.strand.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ValuesTest {
  @Property(seed = "1", tries = 5000)
  void sequencesAreWellFormedExactlyWhenTheJdkDecodesThem(@ForAll @Size(4) byte[] bytes) {
    int expected = 0;
    for (int length = 4; length > 0; length--) {
      byte[] prefix = Arrays.copyOf(bytes, length);
      if (Arrays.equals(new String(prefix, UTF_8).getBytes(UTF_8), prefix)) {
        expected = length;
      }
    }
    assertThat(Utf8.sequenceLength(bytes, 0, 4)).isEqualTo(expected);
  }

  @Test
  void everyCodePointDecodesButNotWhenCut() {
    for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint += 7) {
      if (Character.getType(codePoint) != Character.SURROGATE) {
        byte[] bytes = Character.toString(codePoint).getBytes(UTF_8);
        int length = Utf8.sequenceLength(bytes, 0, bytes.length);
        assertThat(Utf8.codePointAt(bytes, 0, length)).isEqualTo(codePoint);
        assertThat(length == 1 || Utf8.sequenceLength(bytes, 0, length - 1) == 0).isTrue();
      }
    }
  }

  @Test
  void anAlphabetNumbersItsBytesInUnsignedOrder() {
    Alphabet alphabet = Alphabet.of(new byte[] {(byte) 0xFF, 'b'}, new byte[] {0, 'b'});
    assertThat(alphabet.radix()).isEqualTo(3);
    assertThat(alphabet.toIndex((byte) 0xFF)).isEqualTo(alphabet.toIndex(0xFF)).isEqualTo(2);
    assertThat(alphabet.toChar(1)).isEqualTo('b');
    assertThat(alphabet.contains('b' + 256)).isFalse();
    assertThat(alphabet).hasToString("\\x00b\\xFF");
    assertThatIllegalArgumentException().isThrownBy(() -> Alphabet.DNA.toIndex('N'));
  }

  @Test
  void aWildcardStandsForOneCodePointOrOneStrayByte() {
    assertThat(Wildcard.matches("a.c".getBytes(UTF_8), "a中c".getBytes(UTF_8))).isTrue();
    assertThat(Wildcard.matches("a...c".getBytes(UTF_8), "a中c".getBytes(UTF_8))).isFalse();
    assertThat(Wildcard.matches("..".getBytes(UTF_8), new byte[] {(byte) 0xE4, 'x'})).isTrue();
  }

  @Test
  void labelsKeepTextAndSpellOutStrayBytes() {
    assertThat(Exhibit.label(new byte[] {'a', ' ', (byte) 0xC3, (byte) 0xA9, (byte) 0xC3}))
        .isEqualTo("a é\\xC3");
  }

  @Test
  void misshapenExhibitsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Table("t", List.of("a", "b"), List.of(List.of(1))));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Table("t", List.of("a", "a"), List.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Graph("g", List.of(), List.of(new Graph.Edge(0, 0, "", false))));
  }
}
