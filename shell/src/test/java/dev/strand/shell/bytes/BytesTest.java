package dev.strand.shell.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"a", "я", "夏", "😀", "a long run of ASCII, which is skipped by words, я夏😀"})
  void textEndsAtAFaultWhereverItStands(String unit) {
    String text = unit.repeat(1 + 300 / unit.getBytes(UTF_8).length);
    byte[] clean = text.getBytes(UTF_8);
    assertThat(Bytes.textEnd(clean, 0, clean.length, true)).isEqualTo(clean.length);
    for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
      int at = text.substring(0, index).getBytes(UTF_8).length;
      for (int fault : new int[] {0, '\r', 0x80, 0xC3, 0xE5}) {
        byte[] bytes = Arrays.copyOf(clean, clean.length + 1);
        System.arraycopy(clean, at, bytes, at + 1, clean.length - at);
        bytes[at] = (byte) fault;
        assertThat(Bytes.textEnd(bytes, 0, bytes.length, true)).as("%x", fault).isEqualTo(at);
      }
    }
  }
}
