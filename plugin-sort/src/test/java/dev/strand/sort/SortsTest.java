package dev.strand.sort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strand.api.Algorithm;
import dev.strand.api.DeclinedException;
import dev.strand.api.SortAlgorithm;
import dev.strand.conformance.Conformance;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SortsTest {
  private static final Comparator<byte[]> ORDER = Arrays::compareUnsigned;

  private final Random random = new Random(1);

  static Stream<Named<SortAlgorithm>> all() {
    return ServiceLoader.load(Algorithm.class).stream()
        .map(ServiceLoader.Provider::get)
        .map(algorithm -> Named.of(algorithm.name(), (SortAlgorithm) algorithm));
  }

  static Stream<Named<SortAlgorithm>> general() {
    return all().filter(sort -> !(sort.getPayload() instanceof KeyIndexed));
  }

  static Stream<Named<SortAlgorithm>> scalable() {
    return general().filter(sort -> !(sort.getPayload() instanceof Insertion));
  }

  @Test
  void cachedRadixIsTheDefaultAndMsdTheNext() {
    assertThat(all().sorted(Comparator.comparingInt(sort -> -sort.getPayload().ranking())))
        .extracting(Named::getName)
        .startsWith("cached-radix", "msd")
        .hasSize(9);
  }

  @ParameterizedTest
  @MethodSource("all")
  void conforms(SortAlgorithm sort) {
    Conformance.assertConforms(sort);
  }

  @ParameterizedTest
  @MethodSource("general")
  void sortsShortKeysOfZerosAndHighBytes(SortAlgorithm sort) {
    for (int size = 0; size < 300; size++) {
      int longest = 1 + size % 24;
      int radix = 1 + size % 5;
      check(sort, keys(size, i -> key(random.nextInt(longest), radix)));
    }
  }

  @ParameterizedTest
  @MethodSource("scalable")
  void sortsRisingFallingAndNearlySortedKeys(SortAlgorithm sort) {
    byte[][] keys = keys(20_000, i -> key(random.nextInt(12), 3));
    Arrays.sort(keys, ORDER);
    check(sort, keys);
    check(sort, keys(keys.length + 5, i -> i < keys.length ? keys[i] : key(i % 3, 3)));
    Collections.reverse(Arrays.asList(keys));
    check(sort, keys);
    check(sort, keys(keys.length + 5, i -> i < keys.length ? keys[i] : key(i % 3, 3)));
  }

  @ParameterizedTest
  @MethodSource("scalable")
  void sortsEqualKeys(SortAlgorithm sort) {
    check(sort, keys(50_000, i -> new byte[9]));
  }

  @ParameterizedTest
  @MethodSource("scalable")
  void sortsKeysThatShareAVeryLongPrefix(SortAlgorithm sort) {
    check(sort, keys(100, i -> afterZeros(100_000, key(random.nextInt(4), 5))));
  }

  @ParameterizedTest
  @MethodSource("scalable")
  void sortsKeysThatPartOneAtATime(SortAlgorithm sort) {
    byte[][] keys = keys(4_000, i -> afterZeros(i / 2, key(i % 2, 5)));
    Collections.shuffle(Arrays.asList(keys), random);
    check(sort, keys);
  }

  /** Padding every key to the longest would take 10^11 steps. */
  @ParameterizedTest
  @MethodSource("scalable")
  void sortsManyShortKeysBesideHugeOnes(SortAlgorithm sort) {
    check(sort, keys(50_000, i -> key(i % 25_000 == 7 ? 2_000_000 + i : random.nextInt(5), 5)));
  }

  /** An entry holds fewer key bytes as its index grows. */
  @ParameterizedTest
  @ValueSource(ints = {15, 16, 17, 4_096, 4_097, 65_537, (1 << 20) + 1})
  void cachedRadixSortsAtEachIndexWidth(int size) {
    check(new CachedRadix(), keys(size, i -> key(random.nextInt(14), 2 + i % 4)));
  }

  @Test
  void cachedRadixMergesRisingFallingAndShuffledStretches() {
    for (int round = 0; round < 1_000; round++) {
      int longest = 1 + round % 12;
      byte[][] keys = keys(random.nextInt(400), i -> key(random.nextInt(longest), 3));
      for (int from = 0, to; from < keys.length; from = to) {
        to = Math.min(keys.length, from + 1 + random.nextInt(keys.length / (1 + round % 5) + 1));
        if (random.nextInt(4) > 0) {
          Arrays.sort(keys, from, to, random.nextBoolean() ? ORDER : ORDER.reversed());
        }
      }
      check(new CachedRadix(), keys);
    }
  }

  @Test
  void cachedRadixSortsRandomBytes() {
    byte[][] keys = keys(100_000, i -> new byte[random.nextInt(20)]);
    Arrays.stream(keys).forEach(random::nextBytes);
    check(new CachedRadix(), keys);
  }

  @Test
  void keyIndexedSortsSingleBytesAndDeclinesMore() {
    check(new KeyIndexed(), keys(1_000, i -> key(random.nextInt(2), 5)));
    byte[][] keys = {{2}, {1}, {0, 0}};
    assertThatThrownBy(() -> new KeyIndexed().sort(keys))
        .isInstanceOf(DeclinedException.class)
        .hasMessage("a key has 2 bytes; the limit is 1");
    assertThat(keys).isDeepEqualTo(new byte[][] {{2}, {1}, {0, 0}});
  }

  private static void check(SortAlgorithm sort, byte[][] keys) {
    byte[][] expected = keys.clone();
    Arrays.sort(expected, ORDER);
    byte[][] actual = keys.clone();
    sort.sort(actual);
    IntStream wrong =
        IntStream.range(0, keys.length)
            .filter(
                i ->
                    sort.stable()
                        ? actual[i] != expected[i]
                        : !Arrays.equals(actual[i], expected[i]));
    assertThat(wrong.findFirst()).as("first wrong place among %d keys", keys.length).isEmpty();
  }

  private static byte[][] keys(int size, IntFunction<byte[]> maker) {
    return IntStream.range(0, size).mapToObj(maker).toArray(byte[][]::new);
  }

  private byte[] key(int length, int radix) {
    byte[] symbols = {0, -1, 1, 127, -128};
    byte[] key = new byte[length];
    for (int i = 0; i < length; i++) {
      key[i] = symbols[random.nextInt(radix)];
    }
    return key;
  }

  private static byte[] afterZeros(int zeros, byte[] tail) {
    byte[] key = new byte[zeros + tail.length];
    System.arraycopy(tail, 0, key, zeros, tail.length);
    return key;
  }
}
