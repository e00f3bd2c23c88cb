package dev.strand.trie;

import static dev.strand.trie.SetSearches.find;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.Graph;
import dev.strand.api.Table;
import dev.strand.trie.SetSearches.Match;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AhoCorasickTest {
  private static void assertFindsAll(List<byte[]> patterns, long flatBytes, byte[] text, int from) {
    SetSearches.assertFindsAll(AhoCorasick.compile(patterns, flatBytes), patterns, text, from);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 2000, 1 << 24})
  void everyFormAgreesWithNaiveSearchOnTextsOfManyBlocks(long flatBytes) {
    Random random = new Random(flatBytes);
    for (int radix : new int[] {2, 3, 5, 256}) {
      for (int longest : new int[] {1, 3, 12, 300}) {
        byte[] text = new byte[20_000 + random.nextInt(9000)];
        for (int i = 0; i < text.length; i++) {
          text[i] = (byte) (random.nextInt(radix) - 1);
        }
        List<byte[]> patterns = new ArrayList<>();
        for (int i = random.nextInt(20); i >= 0; i--) {
          int at = random.nextInt(text.length - longest);
          patterns.add(Arrays.copyOfRange(text, at, at + 1 + random.nextInt(longest)));
        }
        assertFindsAll(patterns, flatBytes, text, random.nextInt(9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 129, 2048, 2049})
  void findsAMatchAtEveryPlaceAcrossTheSeamsOfLanes(int length) {
    assertFindsAll(List.of(new byte[length]), 1 << 24, new byte[140_000], 3);
  }

  @Test
  void holdsAMillionPatternsInTheCompactForm() {
    List<byte[]> patterns = new ArrayList<>();
    for (int i = 0; i < 1_000_000; i++) {
      patterns.add(ByteBuffer.allocate(6).putInt(i * 4096).putShort((short) -1).array());
    }
    Finder finder = new AhoCorasick().compile(patterns);
    byte[] text = ByteBuffer.allocate(12).put(patterns.get(999_999)).put(patterns.get(7)).array();

    assertThat(find(finder, text, 0, 12, 99))
        .containsExactly(new Match(0, 6, 999_999), new Match(6, 12, 7));
    List<Exhibit> exhibits = finder.explain();
    assertThat(exhibits.get(1).title()).contains("only the first 200");
    assertThat(((Table) exhibits.get(2)).rows().get(0).get(0)).isEqualTo("compact");
  }

  @Test
  void explainsTheFailureLinksOfThePapersExample() {
    List<byte[]> patterns =
        Stream.of("he", "she", "his", "hers").map(s -> s.getBytes(UTF_8)).toList();
    List<Exhibit> exhibits = new AhoCorasick().compile(patterns).explain();

    assertThat(((Table) exhibits.get(0)).rows())
        .extracting(row -> row.get(1) + ">" + row.get(3) + ":" + row.get(4))
        .containsExactly(
            ">:",
            "h>:",
            "s>:",
            "he>:he",
            "hi>:",
            "sh>h:",
            "her>:",
            "his>s:his",
            "she>he:she, he",
            "hers>s:hers");
    assertThat(((Graph) exhibits.get(1)).edges())
        .hasSize(13)
        .filteredOn(Graph.Edge::dashed)
        .hasSize(4);
  }

  @Test
  void refusesAnEmptyPattern() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new AhoCorasick().compile(List.of(new byte[1], new byte[0])))
        .withMessageContaining("pattern 1 is empty");
  }
}
