package dev.strand.compress;

import static dev.strand.compress.Samples.compress;
import static dev.strand.compress.Samples.expand;
import static dev.strand.compress.Samples.join;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContainerTest {
  private static final byte[] TEXT = "a looooong rope, and a short one".getBytes(US_ASCII);

  static List<BlockCodec> codecs() {
    return List.of(new Huffman(), new AlphabetPack(), new RunLength());
  }

  /** The payloads are worked out from the documented formats. */
  @ParameterizedTest
  @CsvSource({
    "H, AAAABBC, 0800 7000 0884 1580",
    "A, GATTACA, 0c00 5100 0800 8f10",
    "A, AAAAAAA, 0800 4000",
    "R, ABBBBBC, 00 41 09 42 00 43"
  })
  void writesTheDocumentedBytes(char id, String text, String payload) throws IOException {
    assertThat(compress(codec(id), text.getBytes(US_ASCII)))
        .isEqualTo(stream(id, text.length(), hex(payload)));
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void refusesEveryCutAndEveryFlippedBit(BlockCodec codec) throws IOException {
    byte[] packed = compress(codec, TEXT);
    for (int bit = 0; bit < packed.length * 8; bit++) {
      byte[] flipped = packed.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      byte[] cut = Arrays.copyOf(packed, bit / 8);
      assertThatIOException().isThrownBy(() -> expand(codec, flipped));
      assertThatIOException().isThrownBy(() -> expand(codec, cut));
    }
  }

  @Test
  void refusesLostRepeatedAndSwappedBlocks() throws IOException {
    byte[] input = new byte[3 * Container.BLOCK_SIZE];
    for (int i = 0; i < input.length; i++) {
      input[i] = (byte) (i / Container.BLOCK_SIZE);
    }
    byte[] packed = compress(new Huffman(), input);
    byte[] header = Arrays.copyOf(packed, 6);
    byte[] a = Arrays.copyOfRange(packed, 6, 22);
    byte[] b = Arrays.copyOfRange(packed, 22, 38);
    byte[] c = Arrays.copyOfRange(packed, 38, 54);
    byte[] end = Arrays.copyOfRange(packed, 54, 66);
    assertThat(join(header, a, b, c, end)).isEqualTo(packed);
    for (byte[] blocks : List.of(join(a, c), join(a, b), join(a, c, b), join(a, b, b, c))) {
      assertRefused(new Huffman(), join(header, blocks, end), "fails its checksum");
    }
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void refusesTrailingBytes(BlockCodec codec) throws IOException {
    assertRefused(codec, join(compress(codec, TEXT), new byte[1]), "follow its end mark");
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void recognizesANewerVersionAndAsksForANewerStrand(BlockCodec codec) throws IOException {
    byte[] packed = compress(codec, TEXT);
    packed[4] = 2;
    assertThat(codec.recognizes(packed)).isTrue();
    assertRefused(codec, packed, "format version 2, but this " + codec.name() + " reads only");
  }

  @Test
  void refusesOtherFormats() throws IOException {
    assertRefused(new Huffman(), TEXT, "not in the huffman format");
    assertRefused(new Huffman(), compress(new RunLength(), TEXT), "another of Strand's codecs");
  }

  @ParameterizedTest
  @CsvSource({
    "H, 2147483647, 0800 4000, impossible length",
    "H, -1, 0800 4000, impossible length",
    "H, 0, 00, impossible length",
    "H, 1, 0000, no symbols",
    "H, 1, 0800 7000 0842, no Huffman code",
    "H, 1, 0800 6000 1080, no Huffman code",
    "H, 99, 0800 7000 0884 1580, ends before its data",
    "A, 1, 0800 7000 c0, outside its block's alphabet",
    "A, 1, 0800 4000 00, goes on after its data",
    "R, 4, 09 42, passes the end",
    "R, 4, ff ff ff 7f 42, longer than any block"
  })
  void refusesNonsenseUnderAGoodChecksum(char id, int length, String payload, String message) {
    assertRefused(codec(id), stream(id, length, hex(payload)), message);
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void anyPayloadGivesItsStatedLengthOrAClearError(BlockCodec codec) throws IOException {
    Random random = new Random(1);
    byte[] packed = compress(codec, TEXT);
    for (int round = 0; round < 3_000; round++) {
      byte[] payload = Arrays.copyOfRange(packed, 14, packed.length - 16 - random.nextInt(2));
      payload[random.nextInt(payload.length)] = (byte) random.nextInt();
      try {
        assertThat(expand(codec, stream(codec.id(), TEXT.length, payload))).hasSize(TEXT.length);
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("damaged").hasMessageNotContaining("checksum");
      }
    }
  }

  private static void assertRefused(BlockCodec codec, byte[] stream, String message) {
    assertThatIOException().isThrownBy(() -> expand(codec, stream)).withMessageContaining(message);
  }

  private static BlockCodec codec(char id) {
    return codecs().stream().filter(codec -> codec.id() == id).findFirst().orElseThrow();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  /** Builds a stream of one block. */
  private static byte[] stream(int id, int length, byte[] payload) {
    byte[] header = {(byte) 0x89, 'S', 'T', 'R', 1, (byte) id};
    byte[] block = join(header, number(length), number(payload.length), payload);
    return join(block, checksum(block), new byte[8], checksum(join(block, new byte[8])));
  }

  private static byte[] checksum(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return number((int) checksum.getValue());
  }

  private static byte[] number(int value) {
    return ByteBuffer.allocate(4).putInt(value).array();
  }
}
