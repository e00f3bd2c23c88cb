package dev.strand.text.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Finder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldedTextTest {
  private static int fold(int codePoint) {
    boolean turkish = codePoint == 'İ' || codePoint == 'ı';
    return turkish ? codePoint : Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  private static byte[] utf8(IntStream codePoints) {
    int[] all = codePoints.toArray();
    return new String(all, 0, all.length).getBytes(UTF_8);
  }

  private static IntStream everyCodePoint() {
    return IntStream.range(0, 0x20000).filter(c -> Character.getType(c) != Character.SURROGATE);
  }

  /** Returns the start and end of each match of a pattern, whatever its case. */
  private static List<List<Integer>> find(String pattern, String text) {
    byte[] folded = FoldedText.of(pattern.getBytes(UTF_8));
    String wanted = new String(folded, ISO_8859_1);
    Finder exact =
        (bytes, from, to, sink) -> {
          String all = new String(bytes, 0, to, ISO_8859_1);
          for (int at = all.indexOf(wanted, from); at >= 0; at = all.indexOf(wanted, at + 1)) {
            sink.accept(at, at + folded.length, 0);
          }
        };
    List<List<Integer>> found = new ArrayList<>();
    byte[] bytes = text.getBytes(UTF_8);
    FoldedText.around(exact, List.of(folded))
        .find(bytes, 0, bytes.length, (start, end, index) -> found.add(List.of(start, end)));
    return found;
  }

  @Test
  void everyCodePointFoldsAsTheJdkMapsIt() {
    assertThat(FoldedText.of(utf8(everyCodePoint())))
        .isEqualTo(utf8(everyCodePoint().map(FoldedTextTest::fold)));
  }

  @Test
  void everyLetterIsFoundByItsFoldingAtEveryPlaceInAWord() {
    for (int letter : everyCodePoint().filter(c -> fold(c) != c).toArray()) {
      String typed = Character.toString(letter);
      for (int at = 6; at < 6 + Long.BYTES; at++) {
        String text = "夏夏" + "-".repeat(at - 6) + typed + "夏".repeat(6);
        assertThat(find(Character.toString(fold(letter)), text))
            .containsExactly(List.of(at, at + typed.getBytes(UTF_8).length));
      }
    }
  }

  @Test
  void mixedScriptsAndStrayBytesFoldLetterByLetter() {
    String[] units = {
      "Plain ASCII @[`{", "Z", "Я", "Р", "ё", "É", "ſ", "Ⱥ", "\u212A", "夏", "，", "𐐀"
    };
    byte[] strays = {(byte) 0xD0, (byte) 0xE2, (byte) 0xFF};
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 50_000; i++) {
      String unit = units[random.nextInt(1 + random.nextInt(units.length))];
      String stray = new String(strays, random.nextInt(3), i % 9 == 0 ? 1 : 0, ISO_8859_1);
      text.append(new String(unit.getBytes(UTF_8), ISO_8859_1)).append(stray);
      byte[] folded = utf8(unit.codePoints().map(FoldedTextTest::fold));
      expected.append(new String(folded, ISO_8859_1)).append(stray);
    }
    assertThat(FoldedText.of(text.toString().getBytes(ISO_8859_1)))
        .isEqualTo(expected.toString().getBytes(ISO_8859_1));
  }
}
