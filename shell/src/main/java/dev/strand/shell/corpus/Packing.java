package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** The kinds of compressed file and archive, known by their first bytes. */
enum Packing {
  GZIP("gzip", ".gz", 0, "1f8b08"),
  BZIP2("bzip2", ".bz2", 0, "425a68"),
  XZ("xz", ".xz", 0, "fd377a585a00"),
  ZIP("zip", ".zip", 0, "504b0304"),
  EMPTY_ZIP("zip", "", 0, "504b0506"),
  TAR("tar", "", 257, "7573746172"),
  ZSTD("zstd", "", 0, "28b52ffd"),
  LZ4("lz4", "", 0, "04224d18"),
  SEVEN_ZIP("7z", "", 0, "377abcaf271c"),
  RAR("rar", "", 0, "526172211a07"),
  COMPRESS("compress", "", 0, "1f9d");

  final String word;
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
  boolean readable() {
    return compareTo(TAR) <= 0;
  }

  static Optional<Packing> of(String file, byte[] sample) {
    for (Packing packing : values()) {
      if (packing.matches(file, sample)) {
        return Optional.of(packing);
      }
    }
    return Optional.empty();
  }

  private boolean matches(String file, byte[] sample) {
    byte[] expected = HexFormat.of().parseHex(magic);
    int end = offset + expected.length;
    if (sample.length < end) {
      // An archive may be cut even within its first bytes.
      return !extension.isEmpty()
          && file.endsWith(extension)
          && Arrays.equals(sample, Arrays.copyOf(expected, sample.length));
    }
    // These two marks are letters, which a text may have in the same place.
    return Arrays.equals(sample, offset, end, expected, 0, expected.length)
        && switch (this) {
          case BZIP2 ->
              file.endsWith(extension)
                  || new String(sample, ISO_8859_1).matches("(?s)BZh[1-9](1AY&SY|\027rE8P).*");
          case TAR -> Bytes.indexOf(sample, 0, offset, '\0') < offset;
          default -> true;
        };
  }
}
