package dev.strand.trie;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strand.api.Alphabet;
import dev.strand.api.DeclinedException;
import dev.strand.api.Graph;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import dev.strand.trie.table.ArtTable;
import dev.strand.trie.table.RWayTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SymbolTablesTest {
  /** The parts of 2-, 3- and 4-byte code points, which at random also form broken ones. */
  private static final byte[] PARTS = HexFormat.of().parseHex("2e2e0061c3e4f09f9fa0");

  static Stream<TrieAlgorithm> tries() {
    return Stream.of(new AdaptiveRadixTree(), new TernarySearchTrie(), new RWayTrie());
  }

  static Stream<TrieAlgorithm> tables() {
    return Stream.concat(
        tries(), Stream.of(new BinarySearchTree(), new RedBlackTree(), new LinearProbing()));
  }

  /** A TreeMap, with the API's own definitions of the other queries. */
  private static final class Model implements SymbolTable<Integer> {
    private final TreeMap<byte[], Integer> map = new TreeMap<>(Arrays::compareUnsigned);

    @Override
    public Integer put(byte[] key, Integer value) {
      return map.put(key, value);
    }

    @Override
    public Integer get(byte[] key) {
      return map.get(key);
    }

    @Override
    public Integer remove(byte[] key) {
      return map.remove(key);
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public Iterable<byte[]> keysWithPrefix(byte[] prefix) {
      return map.tailMap(prefix).keySet().stream()
          .takeWhile(key -> key.length >= prefix.length)
          .takeWhile(key -> Arrays.equals(Arrays.copyOf(key, prefix.length), prefix))
          .toList();
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static List<String> hex(Iterable<byte[]> keys) {
    List<String> list = new ArrayList<>();
    keys.forEach(key -> list.add(HexFormat.of().formatHex(key)));
    return list;
  }

  private static Graph graph(SymbolTable<?> table) {
    return (Graph) table.explain().get(0);
  }

  private static byte[] randomKey(Random random, boolean wide) {
    byte[] key = new byte[random.nextInt(wide ? 3 : 7)];
    for (int i = 0; i < key.length; i++) {
      key[i] = wide && i == 0 ? (byte) random.nextInt() : PARTS[random.nextInt(PARTS.length)];
    }
    return key;
  }

  @ParameterizedTest
  @MethodSource("tables")
  void agreesWithATreeMapWhileGrowingAndShrinking(TrieAlgorithm algorithm) {
    Random random = new Random(1);
    SymbolTable<Integer> table = algorithm.create();
    Model model = new Model();
    for (int round = 0; round < 4; round++) {
      for (int i = 0; i < 1500; i++) {
        byte[] key = randomKey(random, round % 2 == 0);
        assertThat(table.put(key, i)).isEqualTo(model.put(key, i));
      }
      List<byte[]> keys = new ArrayList<>(model.map.keySet());
      Collections.shuffle(keys, random);
      for (byte[] key : keys.subList(round, keys.size())) {
        byte[] query = randomKey(random, false);
        assertThat(table.get(query)).isEqualTo(model.get(query));
        assertThat(table.longestPrefixOf(query)).isEqualTo(model.longestPrefixOf(query));
        if (random.nextInt(5) == 0) {
          assertThat(hex(table.keysWithPrefix(query))).isEqualTo(hex(model.keysWithPrefix(query)));
          assertThat(hex(table.keysThatMatch(query))).isEqualTo(hex(model.keysThatMatch(query)));
          assertThat(table.remove(query)).isEqualTo(model.remove(query));
        }
        assertThat(table.remove(key)).isEqualTo(model.remove(key));
        assertThat(table.size()).isEqualTo(model.size());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("tries")
  void removalLeavesOnlyTheNodesThatTheOtherKeysNeed(TrieAlgorithm algorithm) {
    Random random = new Random(2);
    for (int round = 0; round < 50; round++) {
      SymbolTable<Integer> table = algorithm.create();
      SymbolTable<Integer> fresh = algorithm.create();
      for (int i = 0; i < 200; i++) {
        table.put(randomKey(random, false), i);
      }
      for (int i = 0; i < round % 20; i++) {
        byte[] key = randomKey(random, false);
        table.put(key, i);
        fresh.put(key, i);
      }
      hex(table.keys()).stream()
          .map(HexFormat.of()::parseHex)
          .filter(key -> fresh.get(key) == null)
          .forEach(table::remove);
      assertThat(graph(table).nodes()).hasSameSizeAs(graph(fresh).nodes());
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void handlesKeysThatShareAHundredThousandBytes(TrieAlgorithm algorithm) {
    SymbolTable<Integer> table = algorithm.create(Alphabet.of(new byte[] {0, 1, 2, 3}));
    byte[] key = new byte[100_001];
    for (byte last = 0; last < 4; last++) {
      key[100_000] = last;
      table.put(key, (int) last);
    }
    assertThat(table.longestPrefixOf(Arrays.copyOf(key, 200_000))).isEqualTo(key);
    assertThat(table.keys()).hasSize(4);
    assertThat(table.keysThatMatch(bytes(".".repeat(100_001)))).hasSize(4);
    assertThat(graph(table).nodes()).allMatch(node -> node.label().length() < 100);
    assertThat(table.remove(key)).isEqualTo(3);
  }

  @ParameterizedTest
  @MethodSource("tables")
  void saysWhenAPictureIsCutShort(TrieAlgorithm algorithm) {
    SymbolTable<Integer> table = algorithm.create();
    assertThat(graph(table).title()).doesNotContain("only");
    for (int i = 0; i < 500; i++) {
      table.put(bytes("key" + i), i);
    }
    assertThat(graph(table).nodes()).hasSize(200);
    assertThat(graph(table).title()).contains("only the first 200");
  }

  @Test
  void anUnbalancedTreeSurvivesSortedKeysOnASmallStack() throws Exception {
    FutureTask<List<Integer>> task =
        new FutureTask<>(
            () -> {
              SymbolTable<Integer> table = new BinarySearchTree().create();
              for (int i = 10_000; i < 18_000; i++) {
                table.put(bytes("" + i), i);
              }
              return List.of(table.remove(bytes("17999")), hex(table.keys()).size());
            });
    new Thread(null, task, "small stack", 1 << 16).start();
    assertThat(task.get()).containsExactly(17_999, 7999);
  }

  @Test
  void aRedBlackTreeKeepsItsInvariants() {
    Random random = new Random(3);
    SymbolTable<Integer> table = new RedBlackTree().create();
    for (int i = 0; i < 3000; i++) {
      byte[] key = {(byte) (i < 150 ? i : random.nextInt(150))};
      if (i < 150 || random.nextBoolean()) {
        table.put(key, i);
      } else {
        table.remove(key);
      }
      assertThat(blackHeight(graph(table), 0, true)).isPositive();
    }
  }

  /** Returns -1 if a rule is broken below {@code node}. */
  private static int blackHeight(Graph graph, int node, boolean mustBeBlack) {
    boolean red = graph.nodes().get(node).label().endsWith("(red)");
    int[] heights = new int[2];
    for (Graph.Edge edge : graph.edges()) {
      if (edge.from() == node) {
        heights["<>".indexOf(edge.label())] = blackHeight(graph, edge.to(), red);
      }
    }
    boolean broken = (red && mustBeBlack) || heights[0] != heights[1] || heights[0] < 0;
    return broken ? -1 : heights[0] + (red ? 0 : 1);
  }

  @Test
  void artNodesGrowAndShrinkThroughEverySize() {
    SymbolTable<Integer> table = new AdaptiveRadixTree().create();
    List<String> kinds = new ArrayList<>();
    for (int i = 0; i < 512; i++) {
      byte[] key = {(byte) (i * 37)};
      if (i < 256) {
        table.put(key, i);
      } else {
        assertThat(table.remove(key)).isEqualTo(i - 256);
      }
      String kind = graph(table).nodes().get(0).label().replace("node", "");
      if (kinds.isEmpty() || !kinds.get(kinds.size() - 1).equals(kind)) {
        kinds.add(kind);
      }
    }
    // A node doubles when it is full, and shrinks once an eighth of its links are in use.
    assertThat(String.join(" ", kinds)).isEqualTo("2 4 8 16 32 64 128 256 32 4 leaf");
  }

  @Test
  void artSplitsAndMergesPathsOnBothSidesOfEachLengthLimit() {
    Random random = new Random(4);
    byte[] stem = new byte[540];
    random.nextBytes(stem);
    int[] lengths = {0, 1, 5, 6, 7, 8, 9, 10, 64, 66, 255, 256, 257, 258, 264, 511, 512, 513, 540};
    SymbolTable<Integer> table = new AdaptiveRadixTree().create();
    Model model = new Model();
    for (int i = 0; i < 5000; i++) {
      byte[] key = Arrays.copyOf(stem, lengths[random.nextInt(lengths.length)]);
      if (key.length > 0 && random.nextBoolean()) {
        key[key.length - 1]++;
      }
      assertThat(table.get(key)).isEqualTo(model.get(key));
      assertThat(table.put(key, i)).isEqualTo(model.put(key, i));
      while (model.size() > random.nextInt(8)) {
        byte[] gone = List.copyOf(model.map.keySet()).get(random.nextInt(model.size()));
        assertThat(table.remove(gone)).isEqualTo(model.remove(gone));
      }
      assertThat(table.keys()).containsExactlyElementsOf(model.map.keySet());
    }
  }

  @Test
  void artKeepsItsKeysOnceItOutgrowsTheCache() {
    Random random = new Random(5);
    ArtTable<Integer> table = new ArtTable<>();
    Map<String, Integer> model = new HashMap<>();
    for (int i = 0; i < 150_000; i++) {
      String key = Integer.toString(random.nextInt(200_000), 36).repeat(12);
      if (i % 5 == 0) {
        assertThat(table.remove(bytes(key))).isEqualTo(model.remove(key));
      } else {
        assertThat(table.put(bytes(key), i)).isEqualTo(model.put(key, i));
      }
    }
    assertThat(table.footprint()).isBetween(4_000_000L, 100L * model.size());
    model.forEach((key, value) -> assertThat(table.get(bytes(key))).isEqualTo(value));
    assertThat(table.keys()).hasSize(model.size());
  }

  @Test
  void artGivesMemoryBackAsKeysGo() {
    ArtTable<Integer> table = new ArtTable<>();
    for (int i = 0; i < 20_000; i++) {
      table.put(bytes(i + " is a key"), i);
    }
    assertThat(table.footprint()).isGreaterThan(400_000);
    for (int i = 10; i < 20_000; i++) {
      table.remove(bytes(i + " is a key"));
      table.put(bytes("7"), i);
      table.remove(bytes("7"));
    }
    assertThat(table.footprint()).isLessThan(4000);
    assertThat(table.get(bytes("7 is a key"))).isEqualTo(7);
  }

  @Test
  void anRWayTrieDeclinesWithoutChangingAndTakesMoreOnceNodesAreFreed() {
    SymbolTable<Integer> table = new RWayTable<>(Alphabet.DNA, 600);
    table.put(bytes("GATTACA"), 1);
    Graph before = graph(table);

    assertThatThrownBy(() -> table.put(bytes("GAAN"), 2))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("byte N");
    assertThatThrownBy(() -> table.put(bytes("CCCCCC"), 2))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("-Xmx");
    assertThat(graph(table)).isEqualTo(before);
    assertThat(table.get(bytes("N"))).isNull();

    table.remove(bytes("GATTACA"));
    table.put(bytes("CCCCCC"), 2);
    assertThat(table.keys()).containsExactly(bytes("CCCCCC"));
  }
}
