package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.Lookahead;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineInputTest {
  @Test
  void shortTextsAreReadAsTheReferencesReadThem() throws IOException {
    List<String> units = List.of("\r", "\n", "\uFEFF", "a", "я", ">", ";", " ", "\uFEFB");
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      StringBuilder text = new StringBuilder(round % 2 == 0 ? ">" : "");
      random.ints(random.nextInt(12), 0, units.size()).forEach(i -> text.append(units.get(i)));
      TextFuzz.fuzzerTestOneInput(text.toString().getBytes(UTF_8));
      FastaFuzz.fuzzerTestOneInput(text.toString().getBytes(UTF_8));
    }
  }

  @Test
  void theEndOfTheBufferMayFallAnywhere() throws IOException {
    for (String tail : List.of("\r\n\uFEFFb", "\r\r\n\uFEFF\uFEFFb", "\rb\n", "\r\uFEFFb\r")) {
      for (String head : List.of("", "\n")) {
        for (int gap = 0; gap < 12; gap++) {
          byte[] text = (head + "a".repeat(Lookahead.SAMPLE - gap) + tail).getBytes(UTF_8);
          assertThat(TextFuzz.lines(text, Lookahead.SAMPLE))
              .isEqualTo(TextFuzz.expectedLines(text));
        }
      }
    }
  }

  @Test
  void aMarkIsFoundWhereverItStands() {
    for (String unit : List.of("a", "я", "，", "\uFEFB")) {
      for (int before = 0; before < 150; before++) {
        byte[] text = (unit.repeat(before) + "\uFEFF" + unit.repeat(150 - before)).getBytes(UTF_8);
        int at = before * unit.getBytes(UTF_8).length;
        assertThat(Bytes.indexOfMark(text, 0, text.length)).isEqualTo(at);
        assertThat(Bytes.textEnd(text, 0, text.length, true)).isEqualTo(at);
        assertThat(Bytes.textEnd(text, 0, text.length)).isEqualTo(text.length);
      }
    }
  }
}
