package dev.strand.shell.corpus.archive;

import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.encoding.Encodings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Decodes the names in a zip. Those that are not UTF-8 are in the unstated code page of the machine
 * that made it, which is guessed from all of them together. The format's own default is CP437.
 */
final class ZipNames {
  /** An accented letter of CP437 can pass for one ideograph, but hardly for two in a row. */
  private static final Pattern WORD =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}&&[^\\uFF00-\\uFFEF]]{2}");

  private final Charset legacy;

  ZipNames(List<ZipArchiveEntry> entries) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    for (ZipArchiveEntry entry : entries) {
      if (sample.size() < Lookahead.SAMPLE && isLegacy(entry)) {
        sample.writeBytes(entry.getRawName());
        sample.write('\n');
      }
    }
    legacy = sample.size() == 0 ? Charset.forName("IBM437") : guess(sample.toByteArray());
  }

  String of(ZipArchiveEntry entry) {
    return isLegacy(entry) ? new String(entry.getRawName(), legacy) : entry.getName();
  }

  private static boolean isLegacy(ZipArchiveEntry entry) {
    byte[] raw = entry.getRawName();
    return entry.getNameSource() != ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
        && Bytes.textEnd(raw, 0, raw.length) < raw.length;
  }

  /**
   * The detector needs more text than a few names give. Without its verdict, two strict encodings
   * are tried, in which other bytes rarely decode.
   */
  private static Charset guess(byte[] sample) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample, 0, sample.length);
    detector.dataEnd();
    return Stream.concat(
            Stream.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .map(Encodings::named),
            Stream.of(Charset.forName("GB2312"), Encodings.named("Shift_JIS")))
        .filter(charset -> spellsWords(sample, charset))
        .findFirst()
        .orElse(Charset.forName("IBM437"));
  }

  private static boolean spellsWords(byte[] sample, Charset charset) {
    String names = new String(sample, charset);
    return WORD.matcher(names).find()
        && charset.canEncode()
        && Arrays.equals(names.getBytes(charset), sample);
  }
}
