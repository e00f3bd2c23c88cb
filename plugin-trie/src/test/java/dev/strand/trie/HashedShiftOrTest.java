package dev.strand.trie;

import static dev.strand.trie.SetSearches.assertFindsAll;
import static dev.strand.trie.SetSearches.find;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.api.Table;
import dev.strand.conformance.Conformance;
import dev.strand.trie.SetSearches.Match;
import dev.strand.trie.multi.GramFilter;
import dev.strand.trie.multi.GramShape;
import dev.strand.trie.multi.LengthBuckets;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HashedShiftOrTest {
  /** Compiles at the given stride if the patterns allow it, however badly they filter. */
  private static Finder compile(List<byte[]> patterns, int stride) {
    LengthBuckets buckets = new LengthBuckets(patterns);
    int possible = Integer.highestOneBit(Math.min(stride, buckets.width(0)));
    GramShape shape = new GramShape(Math.min(8, buckets.width(0) - possible + 1), possible, 15);
    return HashedShiftOr.compile(patterns, buckets, shape);
  }

  private static byte[] bytes(Random random, int length, int radix) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (random.nextInt(radix) - 1);
    }
    return bytes;
  }

  private static List<byte[]> set(Random random, int count, int shortest, int radix) {
    List<byte[]> patterns = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      patterns.add(bytes(random, shortest + (i == 0 ? 0 : random.nextInt(20)), radix));
    }
    return patterns;
  }

  private static List<byte[]> words(String words) {
    return Stream.of(words.split(" ")).map(word -> word.getBytes(UTF_8)).toList();
  }

  @Test
  void conformsAtTheLongestStrideOnSetsThatWouldBeDeclined() {
    Conformance.assertConforms(
        new MultiSearchAlgorithm() {
          @Override
          public String name() {
            return "never-declining";
          }

          @Override
          public Finder compile(List<byte[]> patterns) {
            return patterns.isEmpty()
                ? new HashedShiftOr().compile(patterns)
                : HashedShiftOrTest.compile(patterns, 4);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void findsAPatternAtEveryPlaceAcrossTheSeamsOfChunks(int stride) {
    Random random = new Random(stride);
    for (int shortest = 4; shortest <= 18; shortest++) {
      List<byte[]> patterns = set(random, 8, shortest, 256);
      Finder finder = compile(patterns, stride);
      for (int at = 0; at < 400; at++) {
        int index = random.nextInt(patterns.size());
        byte[] pattern = patterns.get(index);
        int end = at + pattern.length;
        byte[] text = new byte[end + random.nextInt(20)];
        System.arraycopy(pattern, 0, text, at, pattern.length);

        assertThat(find(finder, text, 0, text.length, 9))
            .containsExactly(new Match(at, end, index));
        assertThat(find(finder, text, at + 1, text.length, 9)).isEmpty();
        assertThat(find(finder, text, 0, end - 1, 9)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 5", "2, 2", "2, 5", "2, 17", "4, 4", "4, 11"})
  void agreesWithNaiveSearchWhereSparseAndDenseTextAlternate(int stride, int shortest) {
    Random random = new Random(100L * stride + shortest);
    List<byte[]> patterns = set(random, 20, shortest, 2);
    patterns.add(patterns.get(3));
    ByteBuffer text = ByteBuffer.allocate(160_000);
    while (text.remaining() > 400) {
      boolean dense = text.position() / 20_000 % 4 == 1;
      text.put(patterns.get(random.nextInt(patterns.size())));
      text.put(bytes(random, dense ? 0 : random.nextInt(300), 256));
    }
    assertFindsAll(compile(patterns, stride), patterns, text.array(), random.nextInt(9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void findsAMatchAtEveryPlaceAcrossTheSeamsOfStretches(int stride) {
    List<byte[]> patterns = List.of(new byte[4], new byte[41]);
    assertFindsAll(compile(patterns, stride), patterns, new byte[110_000], 3);
  }

  /** The filter passes every place, and comparing at each would take some 10¹¹ steps. */
  @ParameterizedTest
  @CsvSource({"70000, 24", "1, 1000000"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void staysLinearWhenEveryPatternNearlyMatchesEverywhere(int count, int length) {
    List<byte[]> patterns = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      patterns.add(ByteBuffer.allocate(length).putInt(length - 20, (i << 8) | 1).array());
    }
    byte[] text = new byte[12_000_000];
    System.arraycopy(patterns.get(0), 0, text, text.length - length, length);

    assertThat(find(compile(patterns, 2), text, 0, text.length, 9))
        .containsExactly(new Match(text.length - length, text.length, 0));
  }

  @Test
  void theFilterRejectsNearlyAllOfARandomText() {
    Random random = new Random(1);
    List<byte[]> patterns = set(random, 1000, 5, 26);
    LengthBuckets buckets = new LengthBuckets(patterns);
    GramFilter filter = new GramFilter(patterns, buckets, GramShape.fastest(buckets, 1000, 26));
    byte[] text = bytes(random, 80_100, 26);

    assertThat(filter.scan(text, 0, text.length, 0, 80_000, new long[10_000])).isLessThan(500);
  }

  @Test
  void holdsAMillionPatterns() {
    Random random = new Random(2);
    List<byte[]> patterns = Stream.generate(() -> bytes(random, 6, 256)).limit(1_000_000).toList();
    byte[] text = ByteBuffer.allocate(12).put(patterns.get(999_999)).put(patterns.get(7)).array();
    Finder finder = new HashedShiftOr().compile(patterns);

    assertThat(find(finder, text, 0, 12, 9))
        .containsExactly(new Match(0, 6, 999_999), new Match(6, 12, 7));
    assertThat(finder.explain().get(2).title()).contains("only the first 50 of 1000000");
  }

  @Test
  void keepsItsOwnPatternsForTheAutomaton() {
    List<byte[]> patterns = List.of(new byte[3], new byte[30]);
    Finder finder = new HashedShiftOr().compile(patterns);
    patterns.forEach(pattern -> Arrays.fill(pattern, (byte) 1));

    assertFindsAll(finder, List.of(new byte[3], new byte[30]), new byte[5000], 0);
  }

  @Test
  void explainsTheGramsOfEachPattern() {
    Table grams = (Table) new HashedShiftOr().compile(words("needle thorn")).explain().get(2);

    assertThat(grams.rows())
        .extracting(row -> row.get(0) + ":" + row.get(2) + "@" + row.get(3))
        .containsExactly(
            "needle:need@2", "needle:eedl@1", "needle:edle@0", "thorn:thor@1", "thorn:horn@0");
  }

  @Test
  void declinesManyShortPatterns() {
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> new HashedShiftOr().compile(words("a an the of to in it is on at")))
        .withMessageContaining("too short");
  }

  @Test
  void refusesAnEmptyPattern() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HashedShiftOr().compile(List.of(new byte[1], new byte[0])))
        .withMessageContaining("pattern 1 is empty");
  }
}
