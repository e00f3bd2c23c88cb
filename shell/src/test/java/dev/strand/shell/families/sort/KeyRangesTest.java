package dev.strand.shell.families.sort;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strand.api.DeclinedException;
import dev.strand.api.SortAlgorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.corpus.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyRangesTest {
  private static final SortAlgorithm JDK = new JdkSort();

  private static SortAlgorithm algorithm(Consumer<byte[][]> work) {
    return new SortAlgorithm() {
      @Override
      public String name() {
        return "test";
      }

      @Override
      public void sort(byte[][] keys) {
        work.accept(keys);
      }
    };
  }

  private static String text(Random random, String... pieces) {
    return Stream.generate(() -> pieces[random.nextInt(pieces.length)])
        .limit(random.nextInt(1 << random.nextInt(12)))
        .collect(Collectors.joining());
  }

  /** Returns the output, with a char for each byte, after checking that its forms agree. */
  private static List<String> listed(KeyRanges keys) throws IOException {
    List<String> list = new ArrayList<>();
    keys.forEach(key -> list.add(new String(key, ISO_8859_1)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    keys.writeTo(out);
    assertThat(out.toString(ISO_8859_1))
        .isEqualTo(list.stream().map(key -> key + "\n").collect(Collectors.joining()));
    assertThat(keys.count()).isEqualTo(list.size());
    return list;
  }

  private static void check(byte[] text, boolean words, Stream<String> keys, Random random)
      throws IOException {
    boolean unique = random.nextBoolean();
    boolean reverse = random.nextBoolean();
    boolean shared = random.nextBoolean();
    Corpus corpus = new Corpus("text", text.clone());
    int parts = text.length == 0 ? 1 : 1 << random.nextInt(7);
    KeyRanges sorted = KeyRanges.of(corpus, words, shared, parts).sort(JDK, unique, reverse);
    assertThat(listed(sorted))
        .isEqualTo(
            (unique ? keys.distinct() : keys)
                .sorted(reverse ? Comparator.reverseOrder() : Comparator.naturalOrder())
                .toList());
    if (shared) {
      assertThat(corpus.bytes()).isEqualTo(text);
    }
  }

  /** Returns 1,000 lines of four digits, out of order, behind a prefix. */
  private static KeyRanges numbers(String prefix) {
    String text =
        IntStream.range(0, 1000)
            .mapToObj(i -> prefix + (1000 + i * 377 % 1000) + "\n")
            .collect(Collectors.joining());
    return KeyRanges.of(new Corpus("text", text.getBytes(UTF_8)), false, false, 16);
  }

  @Test
  void linesComeOutAsStringsOfTheirBytesSort() throws IOException {
    Random random = new Random(1);
    String[][] shapes = {
      {"\n", "\n", "a", "b", "\0", "\1", "\177", "\200", "\377"},
      {"\n", "\376", "\377", "\377".repeat(7), "\0".repeat(7)},
      {"\nshared by all lines ", "\nshared by all lines ", "a", "b", "0123456"},
      {"\nsame"},
      {"\n", "a", "x".repeat(300)},
    };
    for (int round = 0; round < 400; round++) {
      String text = text(random, shapes[round % shapes.length]);
      check(text.getBytes(ISO_8859_1), false, text.lines(), random);
    }
  }

  @Test
  void noWordIsCutWhereBlocksMeet() throws IOException {
    Random random = new Random(2);
    Pattern word = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}\\p{M}]*");
    for (int round = 0; round < 200; round++) {
      String text = text(random, " ", "\n", "。", "a", "7", "я", "語", "𐐀", "\u0301");
      Stream<String> words =
          word.matcher(text)
              .results()
              .map(MatchResult::group)
              .map(found -> new String(found.getBytes(UTF_8), ISO_8859_1));
      check(text.getBytes(UTF_8), true, words, random);
    }
  }

  @Test
  void theAlgorithmGetsEveryKeyInEvenRangesEvenBehindALongPrefix() {
    Queue<Integer> sizes = new ConcurrentLinkedQueue<>();
    numbers("/".repeat(100)).sort(algorithm(keys -> sizes.add(keys.length)), false, false);
    assertThat(sizes).hasSize(16).allMatch(size -> size < 200);
    assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(1000);
  }

  @Test
  void aSmallCorpusIsLeftWhollyToTheAlgorithm() throws IOException {
    Corpus corpus = new Corpus("text", "b\nc\na".getBytes(UTF_8));
    assertThat(listed(KeyRanges.of(corpus, false, true).sort(algorithm(keys -> {}), false, false)))
        .containsExactly("b", "c", "a");
    SortAlgorithm faulty = algorithm(keys -> Arrays.fill(keys, "long".getBytes(UTF_8)));
    assertThat(listed(KeyRanges.of(corpus, false, true).sort(faulty, false, false)))
        .containsExactly("long", "long", "long");
  }

  @Test
  void afterALateRefusalAnotherAlgorithmSortsAllTheKeys() throws IOException {
    KeyRanges keys = numbers("");
    AtomicInteger calls = new AtomicInteger();
    SortAlgorithm declining =
        algorithm(
            range -> {
              if (calls.incrementAndGet() == 9) {
                throw new DeclinedException("not these");
              }
              JDK.sort(range);
            });
    assertThatThrownBy(() -> keys.sort(declining, true, true))
        .isInstanceOf(DeclinedException.class)
        .hasMessage("not these");
    assertThat(listed(keys.sort(JDK, true, true)))
        .isEqualTo(IntStream.range(0, 1000).mapToObj(i -> "" + (1999 - i)).toList());
  }

  @Test
  void anInterruptCancelsTheSort() {
    KeyRanges keys = numbers("");
    Thread command = Thread.currentThread();
    try {
      assertThatThrownBy(() -> keys.sort(algorithm(range -> command.interrupt()), false, false))
          .isInstanceOf(Failure.class)
          .hasMessage("cancelled");
    } finally {
      Thread.interrupted();
    }
  }
}
