import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.*;
import dev.strand.conformance.*;
import java.io.*;
import java.util.*;

/** A third party's code that uses every public type and member of release 1.0. */
public class Everything {
  static final List<Algorithm> SHIPPED =
      List.of(
          new dev.strand.bm.BadCharacter(), new dev.strand.bm.Bndm(), new dev.strand.bm.BoyerMoore(),
          new dev.strand.bm.Horspool(), new dev.strand.bm.Sunday(), new dev.strand.bm.WuManber(),
          new dev.strand.compress.AlphabetPack(), new dev.strand.compress.Huffman(),
          new dev.strand.compress.Lzw(), new dev.strand.compress.RunLength(),
          new dev.strand.kmp.Automaton(), new dev.strand.kmp.Kmp(), new dev.strand.kmp.KmpDfa(),
          new dev.strand.kmp.ShiftOr(), new dev.strand.regex.Hybrid(), new dev.strand.regex.LazyDfa(),
          new dev.strand.regex.Nfa(), new dev.strand.rk.Grid(), new dev.strand.rk.RabinKarp(),
          new dev.strand.rk.RabinKarpMonteCarlo(), new dev.strand.rk.RabinKarpSet(),
          new dev.strand.scan.Auto(), new dev.strand.scan.BruteForce(), new dev.strand.scan.Simd(),
          new dev.strand.scan.Swar(), new dev.strand.scan.Teddy(), new dev.strand.scan.TwoWay(),
          new dev.strand.sort.CachedRadix(), new dev.strand.sort.Insertion(),
          new dev.strand.sort.KeyIndexed(), new dev.strand.sort.Lsd(), new dev.strand.sort.Mergesort(),
          new dev.strand.sort.Msd(), new dev.strand.sort.Quicksort(), new dev.strand.sort.Quicksort3Way(),
          new dev.strand.sort.StringQuicksort(), new dev.strand.trie.AdaptiveRadixTree(),
          new dev.strand.trie.AhoCorasick(), new dev.strand.trie.BinarySearchTree(),
          new dev.strand.trie.LinearProbing(), new dev.strand.trie.Palindromes(),
          new dev.strand.trie.RWayTrie(), new dev.strand.trie.RedBlackTree(),
          new dev.strand.trie.Repeats(), new dev.strand.trie.TernarySearchTrie());

  /** Each class below has only the methods that an author must write. */
  abstract static class Named implements Algorithm {
    public String name() {
      return "mine";
    }
  }

  static class Search extends Named implements SearchAlgorithm {
    public Finder compile(byte[] pattern) {
      return (text, from, to, sink) -> sink.accept(from, to, 0);
    }
  }

  static class Multi extends Named implements MultiSearchAlgorithm {
    public Finder compile(List<byte[]> patterns) {
      throw new DeclinedException("not today");
    }
  }

  static class Regex extends Named implements RegexAlgorithm, GroupFinder {
    public Finder compile(String regex) {
      return this;
    }

    public void find(byte[] text, int from, int to, MatchSink sink) {}

    public List<String> groupNames() {
      return List.of();
    }

    public void findGroups(byte[] text, int from, int to, GroupFinder.Sink sink) {
      sink.accept(new int[] {from, to});
    }
  }

  static class Sort extends Named implements SortAlgorithm {
    public void sort(byte[][] keys) {
      Arrays.sort(keys, Arrays::compareUnsigned);
    }
  }

  static class Trie extends Named implements TrieAlgorithm {
    public <V> SymbolTable<V> create() {
      TreeMap<byte[], V> map = new TreeMap<>(Arrays::compareUnsigned);
      return new SymbolTable<>() {
        public V put(byte[] key, V value) {
          return map.put(key, value);
        }

        public V get(byte[] key) {
          return map.get(key);
        }

        public V remove(byte[] key) {
          return map.remove(key);
        }

        public int size() {
          return map.size();
        }

        public Iterable<byte[]> keysWithPrefix(byte[] prefix) {
          return map.tailMap(prefix).keySet();
        }
      };
    }
  }

  static class Codec extends Named implements CompressionAlgorithm {
    public void compress(InputStream in, OutputStream out) throws IOException {
      in.transferTo(out);
    }

    public void expand(InputStream in, OutputStream out) throws IOException {
      in.transferTo(out);
    }
  }

  static class Study extends Named implements Analysis, Analysis.Input {
    public Table analyze(Analysis.Input input) {
      return new Table("t", input.arguments(), List.of(List.of(input.text().length + input.corpus("c").length)));
    }

    public byte[] text() {
      return new byte[2];
    }

    public List<String> arguments() {
      return List.of("size");
    }

    public byte[] corpus(String name) {
      return new byte[3];
    }
  }

  static void say(Object... values) {
    System.out.println(Arrays.toString(values));
  }

  static byte[] b(String text) {
    return text.getBytes(UTF_8);
  }

  public static void main(String[] args) throws IOException {
    SHIPPED.forEach(algorithm -> say(algorithm.name()));
    defaults();
    values();
    contracts();
  }

  static void defaults() {
    Search search = new Search();
    Finder finder = search.compile(b("a"));
    PreparedSearch prepared = finder.prepare(b("abc"), 1, 2);
    prepared.run((start, end, pattern) -> System.out.printf("%d %d %d%n", start, end, pattern) == null);
    say(search.summary(), search.costs().equals(Costs.UNSTATED), search.ranking(), search.diagnostics());
    say(search.backsUp(), finder.explain(), new Regex().dialect(), new Sort().stable(), new Sort().inPlace());
    SymbolTable<Integer> table = new Trie().create(Alphabet.DNA);
    table.put(b("AC"), 1);
    say(table.keys().iterator().next().length, table.longestPrefixOf(b("ACG")).length);
    say(table.keysThatMatch(b("A.")).iterator().hasNext(), table.explain());
    say(new Codec().recognizes(b("x")), new Codec().detectsDamage(), new Codec().explain(b("x")));
    say(new Study().usage());
  }

  static void values() {
    Costs costs = new Costs("nm", "n", "1");
    say(costs.worst(), costs.typical(), costs.space());
    Table table = new Study().analyze(new Study());
    Graph graph = new Graph("g", List.of(new Graph.Node("n", true)), List.of(new Graph.Edge(0, 0, "e", false)));
    Graph.Node node = graph.nodes().get(0);
    Graph.Edge edge = graph.edges().get(0);
    say(((Exhibit) table).title(), table.columns(), table.rows(), graph.title());
    say(node.label(), node.accepting(), edge.from(), edge.to(), edge.label(), edge.dashed());
    for (Alphabet each : List.of(Alphabet.BINARY, Alphabet.DNA, Alphabet.PROTEIN, Alphabet.ASCII, Alphabet.BYTES)) {
      say(each.radix(), each.contains('A'));
    }
    say(Alphabet.of(b("ba")).toIndex('b'), Alphabet.DNA.toChar(3));
    say(Utf8.sequenceLength(b("é"), 0, 2), Utf8.codePointAt(b("é"), 0, 2));
  }

  static void contracts() throws IOException {
    Case one = Case.parse("{\"name\":\"c\",\"family\":\"search\",\"pattern\":\"a\",\"text\":\"ba\",\"matches\":[[1,2]]}");
    java.nio.file.Files.writeString(java.nio.file.Path.of("case.jsonl"), one.toJson());
    List<Case> cases = Case.read(java.nio.file.Path.of("case.jsonl"));
    say(cases.get(0).name(), one.family(), one.check() != null, one.describe().isEmpty());
    Conformance.assertConforms(Reference.search(), cases);
    Runnable slow = () -> Conformance.assertConforms(Reference.multi());
    say(Reference.regex().dialect(), Depth.QUICK, Depth.FULL);
    Verdict good = Conformance.verify(Reference.search(), Depth.QUICK, 1);
    say(good.failed(), good.passed() > 0, good.declined(), good.note() != null);
    say(Conformance.verify(new Sort(), Depth.QUICK, 1, each -> {}).failed());
    Counterexample bad = Conformance.check(new Search(), cases, each -> {}).counterexample();
    say(bad.check() != null, bad.input().isEmpty(), bad.expected().equals(bad.actual()), bad.crashed());
    say(bad.reproduction().family());
  }
}
