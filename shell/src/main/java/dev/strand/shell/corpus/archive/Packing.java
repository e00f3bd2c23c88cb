package dev.strand.shell.corpus.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.shell.bytes.Bytes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of compressed file and archive, known by their first bytes. */
public enum Packing {
  GZIP("gzip", ".gz", 0, "1f8b08"),
  BZIP2("bzip2", ".bz2", 0, "425a68"),
  XZ("xz", ".xz", 0, "fd377a585a00"),
  COMPRESS("compress", "", 0, "1f9d"),
  ZIP("zip", ".zip", 0, "504b0304"),
  EMPTY_ZIP("zip", "", 0, "504b0506"),
  TAR("tar", ".tar", 257, "7573746172"),
  ZSTD("zstd", "", 0, "28b52ffd"),
  /** A skippable frame, which pzstd writes first. */
  FRAMED_ZSTD("zstd", "", 1, "2a4d18"),
  LZ4("lz4", "", 0, "04224d18"),
  SEVEN_ZIP("7z", "", 0, "377abcaf271c"),
  RAR("rar", "", 0, "526172211a07");

  private static final int TAR_HEADER = 512;
  private static final int TAR_CHECKSUM_AT = 148;
  private static final int TAR_CHECKSUM_END = 156;

  public final String word;
  private final String extension;
  private final int offset;
  private final String magic;

  Packing(String word, String extension, int offset, String magic) {
    this.word = word;
    this.extension = extension;
    this.offset = offset;
    this.magic = magic;
  }

  /** Returns true if {@link Archives} opens this kind; the others are only named. */
  public boolean readable() {
    return compareTo(TAR) <= 0;
  }

  /** Returns true if this holds one stream of bytes, and not named members. */
  boolean compressed() {
    return compareTo(COMPRESS) <= 0;
  }

  /** The name counts only if the first bytes tell nothing, as when they are damaged. */
  public static Optional<Packing> of(String file, byte[] sample) {
    // A tar starts with a member's name, which can be anything; the oldest form has no mark.
    if (tarChecksumHolds(sample)) {
      return Optional.of(TAR);
    }
    for (Packing packing : values()) {
      if (packing.marks(sample)) {
        return Optional.of(packing);
      }
    }
    for (Packing packing : values()) {
      if (!packing.extension.isEmpty()
          && file.endsWith(packing.extension)
          && packing.damaged(sample)) {
        return Optional.of(packing);
      }
    }
    return Optional.empty();
  }

  /** True for a start that is cut within the mark, or that is no text. */
  private boolean damaged(byte[] sample) {
    byte[] expected = HexFormat.of().parseHex(magic);
    return Bytes.indexOf(sample, 0, sample.length, '\0') < sample.length
        || (offset == 0 && Arrays.mismatch(sample, expected) == sample.length)
        || (this == BZIP2 && new String(sample, ISO_8859_1).startsWith("BZh"));
  }

  private boolean marks(byte[] sample) {
    byte[] expected = HexFormat.of().parseHex(magic);
    int end = offset + expected.length;
    // Some marks are short, or letters that a text may have in the same place.
    return sample.length >= end
        && Arrays.equals(sample, offset, end, expected, 0, expected.length)
        && switch (this) {
          case BZIP2 -> new String(sample, ISO_8859_1).matches("(?s)BZh[1-9](1AY&SY|\027rE8P).*");
          case COMPRESS ->
              sample.length > end && (sample[end] & 0x7F) >= 9 && (sample[end] & 0x7F) <= 16;
          case TAR -> Bytes.indexOf(sample, 0, offset, '\0') < offset;
          case FRAMED_ZSTD -> (sample[0] & 0xF0) == 0x50;
          default -> true;
        };
  }

  /** A header states the sum of its bytes in octal; some old programs took them as signed. */
  static boolean tarChecksumHolds(byte[] header) {
    if (header.length < TAR_HEADER || Bytes.indexOf(header, 0, TAR_HEADER, '\0') == TAR_HEADER) {
      return false;
    }
    int signed = 0;
    int unsigned = 0;
    for (int at = 0; at < TAR_HEADER; at++) {
      int value = at >= TAR_CHECKSUM_AT && at < TAR_CHECKSUM_END ? ' ' : header[at];
      signed += value;
      unsigned += value & 0xFF;
    }
    Matcher stated =
        Pattern.compile(" *([0-7]+)([ \0].*)?", Pattern.DOTALL)
            .matcher(
                new String(
                    header, TAR_CHECKSUM_AT, TAR_CHECKSUM_END - TAR_CHECKSUM_AT, ISO_8859_1));
    if (!stated.matches()) {
      return false;
    }
    int sum = Integer.parseInt(stated.group(1), 8);
    return sum == unsigned || sum == signed;
  }
}
