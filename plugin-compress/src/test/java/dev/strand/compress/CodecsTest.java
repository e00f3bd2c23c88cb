package dev.strand.compress;

import static dev.strand.compress.Samples.compress;
import static dev.strand.compress.Samples.expand;
import static dev.strand.compress.Samples.fixture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Algorithm;
import dev.strand.api.CompressionAlgorithm;
import dev.strand.conformance.Conformance;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CodecsTest {
  static Stream<Named<CompressionAlgorithm>> all() {
    return ServiceLoader.load(Algorithm.class).stream()
        .map(ServiceLoader.Provider::get)
        .map(algorithm -> Named.of(algorithm.name(), (CompressionAlgorithm) algorithm));
  }

  @Test
  void lzwIsTheDefaultAndHuffmanTheNext() {
    assertThat(all().sorted(Comparator.comparingInt(codec -> -codec.getPayload().ranking())))
        .extracting(Named::getName)
        .startsWith("lzw", "huffman")
        .hasSize(4);
  }

  @ParameterizedTest
  @MethodSource("all")
  void conforms(CompressionAlgorithm codec) {
    Conformance.assertConforms(codec);
  }

  @ParameterizedTest
  @MethodSource("all")
  void roundTripsEveryShape(CompressionAlgorithm codec) throws IOException {
    for (Named<byte[]> shape : Samples.shapes().toList()) {
      byte[] input = shape.getPayload();
      assertThat(Arrays.mismatch(expand(codec, compress(codec, input)), input))
          .as(shape.getName())
          .isEqualTo(-1);
    }
  }

  /** These files stand for users' archives: never make them anew. */
  @ParameterizedTest
  @CsvSource({
    "huffman, tides.v1.huffman",
    "alphabet-pack, tides.v1.alphabet-pack",
    "run-length, tides.v1.run-length",
    "lzw, tides.Z",
    "lzw, tides.b10.Z"
  })
  void oneCodecRecognizesAndReadsEachFrozenFile(String name, String file) throws IOException {
    byte[] frozen = fixture(file);
    var readers = all().filter(c -> c.getPayload().recognizes(Arrays.copyOf(frozen, 64))).toList();
    assertThat(readers).extracting(Named::getName).containsExactly(name);
    assertThat(expand(readers.get(0).getPayload(), frozen)).isEqualTo(fixture("tides.txt"));
  }
}
