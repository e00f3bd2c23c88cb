package dev.strand.compress;

import static dev.strand.compress.Samples.compress;
import static dev.strand.compress.Samples.expand;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Exhibit;
import dev.strand.api.Graph;
import dev.strand.api.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockCodecsTest {
  @Test
  void huffmanShowsTheCanonicalCodesAndTheirTree() {
    String text =
        "a".repeat(45) + "b".repeat(13) + "c".repeat(12) + "d".repeat(16) + "e".repeat(9) + "fffff";
    List<Exhibit> shown = new Huffman().explain(text.getBytes(US_ASCII));
    assertThat(((Table) shown.get(0)).rows())
        .containsExactly(
            List.of("a", 45, 1, "0"),
            List.of("b", 13, 3, "100"),
            List.of("c", 12, 3, "101"),
            List.of("d", 16, 3, "110"),
            List.of("e", 9, 4, "1110"),
            List.of("f", 5, 4, "1111"));
    Graph tree = (Graph) shown.get(1);
    assertThat(tree.nodes())
        .extracting(Graph.Node::label)
        .containsExactly(
            "100", "a (45)", "55", "25", "b (13)", "c (12)", "30", "d (16)", "14", "e (9)",
            "f (5)");
    assertThat(tree.edges())
        .hasSize(10)
        .contains(new Graph.Edge(0, 1, "0", false), new Graph.Edge(2, 6, "1", false));
  }

  @Test
  void huffmanGivesALoneSymbolNoBits() {
    assertThat(((Table) new Huffman().explain(new byte[3]).get(0)).rows())
        .containsExactly(List.of("\\x00", 3, 0, ""));
  }

  @Test
  void huffmanHandlesTheDeepTreeOfFibonacciCounts() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int symbol = 0, count = 1, next = 1; symbol < 25; symbol++) {
      byte[] run = new byte[count];
      Arrays.fill(run, (byte) symbol);
      text.writeBytes(run);
      next += count;
      count = next - count;
    }
    byte[] input = text.toByteArray();
    Table codes = (Table) new Huffman().explain(input).get(0);
    assertThat(codes.rows().get(24).get(3)).isEqualTo("1".repeat(24));
    assertThat(expand(new Huffman(), compress(new Huffman(), input))).isEqualTo(input);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1", "4, 2", "5, 3", "20, 5", "128, 7", "129, 8", "256, 8"})
  void alphabetPackTakesTheFewestBits(int radix, int bits) throws IOException {
    byte[] input = Samples.noise(80_003, radix);
    byte[] packed = compress(new AlphabetPack(), input);
    assertThat(packed.length).isBetween(10_000 * bits, 10_000 * bits + 70);
    assertThat(expand(new AlphabetPack(), packed)).isEqualTo(input);
  }

  @Test
  void alphabetPackShowsItsCodes() {
    assertThat(((Table) new AlphabetPack().explain("GATTACA".getBytes(US_ASCII)).get(0)).rows())
        .containsExactly(
            List.of("A", 3, 2, "00"),
            List.of("C", 1, 2, "01"),
            List.of("G", 1, 2, "10"),
            List.of("T", 2, 2, "11"));
  }

  @Test
  void runLengthShowsItsPieces() {
    assertThat(((Table) new RunLength().explain("abbbcccccd".getBytes(US_ASCII)).get(0)).rows())
        .containsExactly(
            List.of(0, "literal", 4, "abbb"),
            List.of(4, "run", 5, "c"),
            List.of(9, "literal", 1, "d"));
  }

  /** The shortest runs between literals whose headers have just grown by a byte. */
  @ParameterizedTest
  @CsvSource({"1", "65", "8193"})
  void runLengthBarelyGrowsItsWorstInputs(int literal) throws IOException {
    byte[] input = new byte[Container.BLOCK_SIZE];
    for (int i = 0; i < input.length; i++) {
      input[i] = (byte) (i % (literal + 4) < literal ? 1 + i % 2 : 0);
    }
    byte[] packed = compress(new RunLength(), input);
    assertThat(packed.length).isLessThan(input.length + 100);
    assertThat(expand(new RunLength(), packed)).isEqualTo(input);
  }

  @Test
  void explainSaysWhenItShowsOnlyTheFirstBlock() {
    assertThat(new Huffman().explain(new byte[Container.BLOCK_SIZE + 1]).get(0).title())
        .isEqualTo("Huffman codes of the first block (262144 bytes)");
  }
}
