package dev.strand.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.CompressionAlgorithm;
import dev.strand.conformance.input.Samples;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** LZW with 12-bit codes in two bytes each, with one mistake or, given null, none. */
record CompressMutant(Fault fault) implements CompressionAlgorithm {
  enum Fault {
    DROPS_THE_LAST_PHRASE("round-trip", 1),
    LACKS_THE_CASE_OF_A_CODE_NOT_YET_DEFINED("round-trip", 3),
    TAKES_BYTE_255_FOR_THE_END("round-trip", 1),
    OVERFILLS_THE_DICTIONARY("round-trip", Mutant.LARGE),
    FORGETS_TO_FLUSH("round-trip", 0),
    CLOSES_THE_OUTPUT("round-trip", 0),
    WRITES_FOR_EVER("round-trip", 0),
    EXPECTS_FULL_READS("short-reads", 0),
    TRUSTS_AVAILABLE("round-trip", 1),
    SWALLOWS_AN_IO_EXCEPTION("stream-failure", 0),
    CLAIMS_TO_DETECT_DAMAGE("damage", 1),
    RECOGNIZES_ANYTHING("recognizes", 0),
    READS_PAST_A_SHORT_HEAD("recognizes", 0),
    KEEPS_ITS_DICTIONARY_IN_A_FIELD("threads", 12);

    final String check;
    final int size;
    final Map<String, Integer> field = new HashMap<>();

    Fault(String check, int size) {
      this.check = check;
      this.size = size;
    }
  }

  private static final byte[] MAGIC = {1, 2, 3};
  private static final int CODES = 1 << 12;

  static Stream<Mutant> all() {
    return Arrays.stream(Fault.values())
        .map(f -> new Mutant(f.name(), new CompressMutant(f), f.check, f.size));
  }

  @Override
  public String name() {
    return "mutant";
  }

  @Override
  public boolean detectsDamage() {
    return fault == Fault.CLAIMS_TO_DETECT_DAMAGE;
  }

  @Override
  public boolean recognizes(byte[] head) {
    boolean complete = head.length >= MAGIC.length || fault == Fault.READS_PAST_A_SHORT_HEAD;
    return fault == Fault.RECOGNIZES_ANYTHING
        || (complete && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length));
  }

  @Override
  public void compress(InputStream in, OutputStream out) throws IOException {
    DataOutputStream codes = new DataOutputStream(new BufferedOutputStream(out));
    do {
      codes.write(MAGIC);
    } while (fault == Fault.WRITES_FOR_EVER);
    Map<String, Integer> dictionary =
        fault == Fault.KEEPS_ITS_DICTIONARY_IN_A_FIELD ? fault.field : new HashMap<>();
    dictionary.clear();
    String phrase = "";
    for (int symbol = read(in); symbol != -1; symbol = read(in)) {
      String longer = phrase + (char) (symbol & 0xFF);
      if (!phrase.isEmpty() && !dictionary.containsKey(longer)) {
        codes.writeShort(dictionary.getOrDefault(phrase, (int) phrase.charAt(0)) % CODES);
        if (256 + dictionary.size() < CODES || fault == Fault.OVERFILLS_THE_DICTIONARY) {
          dictionary.put(longer, 256 + dictionary.size());
        }
        longer = longer.substring(phrase.length());
      }
      phrase = longer;
    }
    if (!phrase.isEmpty() && fault != Fault.DROPS_THE_LAST_PHRASE) {
      codes.writeShort(dictionary.getOrDefault(phrase, (int) phrase.charAt(0)) % CODES);
    }
    if (fault == Fault.CLOSES_THE_OUTPUT) {
      codes.close();
    } else if (fault != Fault.FORGETS_TO_FLUSH) {
      codes.flush();
    }
  }

  private int read(InputStream in) throws IOException {
    try {
      int symbol = fault == Fault.TRUSTS_AVAILABLE && in.available() == 0 ? -1 : in.read();
      return fault == Fault.TAKES_BYTE_255_FOR_THE_END ? (byte) symbol : symbol;
    } catch (IOException e) {
      if (fault == Fault.SWALLOWS_AN_IO_EXCEPTION) {
        return -1;
      }
      throw e;
    }
  }

  @Override
  public void expand(InputStream in, OutputStream out) throws IOException {
    byte[] head = new byte[MAGIC.length];
    int length =
        fault == Fault.EXPECTS_FULL_READS ? in.read(head) : in.readNBytes(head, 0, head.length);
    if (length < head.length || !Arrays.equals(head, MAGIC)) {
      throw new IOException("not this format");
    }
    List<String> phrases = Samples.several(256, Character::toString);
    String previous = "";
    for (ByteBuffer codes = ByteBuffer.wrap(in.readAllBytes()); codes.remaining() >= 2; ) {
      int code = codes.getChar();
      boolean known =
          code < phrases.size() || fault == Fault.LACKS_THE_CASE_OF_A_CODE_NOT_YET_DEFINED;
      String phrase = known ? phrases.get(code) : previous + previous.charAt(0);
      if (!previous.isEmpty() && phrases.size() < CODES) {
        phrases.add(previous + phrase.charAt(0));
      }
      out.write(phrase.getBytes(ISO_8859_1));
      previous = phrase;
    }
  }
}
