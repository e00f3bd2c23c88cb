package dev.strand.trie;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strand.api.Analysis;
import dev.strand.api.DeclinedException;
import dev.strand.api.Table;
import dev.strand.trie.analysis.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysesTest {
  private record Given(byte[] text, List<String> arguments, byte[] other)
      implements Analysis.Input {
    @Override
    public byte[] corpus(String name) {
      return other;
    }
  }

  /** A substring, and the index of its first char. */
  private record Piece(String text, int start) {}

  private static Table run(Analysis analysis, byte[] text, String... arguments) {
    return analysis.analyze(new Given(text, List.of(arguments), new byte[0]));
  }

  private static Table repeats(byte[] text, byte[] other) {
    return new Repeats().analyze(new Given(text, List.of("other"), other));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static int offset(String text, int index) {
    return bytes(text.substring(0, index)).length;
  }

  private static String randomText(Random random, String alphabet) {
    int[] letters = alphabet.codePoints().toArray();
    int[] text = random.ints(random.nextInt(70), 0, letters.length).map(i -> letters[i]).toArray();
    return new String(text, 0, text.length);
  }

  /** Returns every substring of whole code points, in order of their ends. */
  private static List<Piece> pieces(String text) {
    List<Piece> pieces = new ArrayList<>();
    for (int end = 0; end < text.length(); ) {
      end = text.offsetByCodePoints(end, 1);
      for (int start = 0; start < end; start = text.offsetByCodePoints(start, 1)) {
        pieces.add(new Piece(text.substring(start, end), start));
      }
    }
    return pieces;
  }

  private static List<?> longest(
      String measure, String text, String other, BiPredicate<Integer, Integer> counts) {
    List<?> row = List.of(measure, 0, "", "", "");
    for (Piece piece : pieces(other)) {
      int first = text.indexOf(piece.text);
      int length = length(piece.text);
      if (first >= 0 && counts.test(first, piece.start) && length > (int) row.get(1)) {
        row = List.of(measure, length, offset(text, first), offset(other, piece.start), piece.text);
      }
    }
    return row;
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "ab", "\0bc", "aéèя中丮😀😁", "abcdefghijklmnopqrstuvwxyz"})
  void repeatsAgreeWithBruteForce(String alphabet) {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      String text = randomText(random, alphabet);
      String other = randomText(random, alphabet + "é");
      long distinct = new HashSet<>(pieces(text).stream().map(Piece::text).toList()).size();

      assertThat(repeats(bytes(text), bytes(other)).rows())
          .as("%s and %s", text, other)
          .containsExactly(
              longest("longest repeat", text, text, (first, start) -> first < start),
              List.of("distinct substrings", distinct, "", "", ""),
              longest("longest common", text, other, (first, start) -> true));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "ab", "\0bc", "aя中😀", "abcdefghijklmnopqrstuvwxyz"})
  void palindromesAgreeWithBruteForce(String alphabet) {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      String text = randomText(random, alphabet);
      Map<String, Integer> counts = new LinkedHashMap<>();
      for (Piece piece : pieces(text)) {
        if (piece.text.contentEquals(new StringBuilder(piece.text).reverse())) {
          counts.merge(piece.text, 1, Integer::sum);
        }
      }
      Comparator<String> longer = Comparator.comparing(AnalysesTest::length);
      Comparator<String> commoner =
          Comparator.<String>comparingInt(counts::get).thenComparing(longer);
      List<String> winners =
          new ArrayList<>(counts.keySet().stream().max(longer).stream().toList());
      for (int least : new int[] {1, 2, 3, 5}) {
        counts.keySet().stream()
            .filter(p -> length(p) >= least)
            .max(commoner)
            .ifPresent(winners::add);
      }

      Table table = run(new Palindromes(), bytes(text));
      assertThat(table.title()).contains("(" + counts.size() + " distinct");
      assertThat(table.rows().stream().map(row -> row.subList(1, 5)).toList())
          .as(text)
          .isEqualTo(
              winners.stream()
                  .map(p -> List.of(length(p), counts.get(p), offset(text, text.indexOf(p)), p))
                  .toList());
    }
  }

  @Test
  void textThatIsNotUtf8IsReadByByte() {
    byte[] text = {(byte) 0xFF, 'a', (byte) 0xC3, 'a', (byte) 0xFF, 'a'};
    Table table = repeats(text, bytes("aé"));

    assertThat(table.title()).contains("lengths in bytes");
    assertThat(table.rows().get(0)).isEqualTo(List.of("longest repeat", 2, 0, 4, "\\xFFa"));
    assertThat(table.rows().get(2)).isEqualTo(List.of("longest common", 2, 1, 0, "a\\xC3"));
    assertThat(run(new Palindromes(), text).rows().get(0))
        .isEqualTo(List.of("longest", 5, 1, 0, "\\xFFa\\xC3a\\xFF"));
  }

  @Test
  void aStrayByteInTheOtherTextMatchesNoCodePoint() {
    assertThat(repeats(bytes("aébc"), new byte[] {'a', (byte) 0xE9, 'b', 'c'}).rows().get(2))
        .isEqualTo(List.of("longest common", 2, 3, 2, "bc"));
  }

  @Test
  void countsPastTheRangeOfAnIntAndCutsLongTextShort() {
    int n = 100_000;
    byte[] text = bytes("a".repeat(n) + "b".repeat(n));
    List<List<?>> rows = run(new Repeats(), text).rows();

    assertThat(rows.get(0))
        .isEqualTo(List.of("longest repeat", n - 1, 0, 1, "a".repeat(1000) + "…"));
    assertThat(rows.get(1).get(1)).isEqualTo((long) n * n + 2 * n);
    assertThat(run(new Palindromes(), text).title()).contains("200000 distinct");
  }

  @Test
  void declinesAtOnceAnIndexThatTheHeapCannotHold() {
    assertThatThrownBy(() -> new Symbols(new byte[100_000], "an index", Integer.MAX_VALUE))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContainingAll("an index of 100000 code points needs about", "-Xmx");
  }

  @Test
  void refusesExtraArguments() {
    assertThatIllegalArgumentException().isThrownBy(() -> run(new Repeats(), bytes("a"), "x", "y"));
    assertThatIllegalArgumentException().isThrownBy(() -> run(new Palindromes(), bytes("a"), "x"));
  }
}
