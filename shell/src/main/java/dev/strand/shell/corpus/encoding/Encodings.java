package dev.strand.shell.corpus.encoding;

import dev.strand.api.Utf8;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.NameSuggestion;
import dev.strand.shell.bytes.Bytes;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells a file's encoding from a sample of it. */
public final class Encodings {
  /** The code pages to try when a sample is too short for the detector's statistics. */
  private static final List<String> COMMON =
      List.of("GB18030", "Big5", "Shift_JIS", "windows-1251", "windows-1252");

  /** With fewer bytes beyond ASCII, the detector's rarer verdicts are mostly wrong. */
  private static final int RELIABLE_SAMPLE = 200;

  /** Fewer than this, if they make no sense either, are more likely damage than an encoding. */
  private static final int FEW = 4;

  private static final List<String> WIDE = List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  private Encodings() {}

  /** Finds an encoding by any of its names, however it is punctuated. */
  public static Charset named(String name) {
    String bare = bare(name);
    // Files that go by these names mostly use Microsoft's additions.
    String wanted =
        switch (bare) {
          case "utf8", "utf8sig" -> "UTF-8";
          case "shiftjis", "sjis", "cp932" -> "windows-31j";
          case "big5", "cp950" -> "x-windows-950";
          case "euckr", "cp949" -> "x-windows-949";
          case "gb2312" -> "GBK";
          default -> name;
        };
    try {
      return Charset.forName(wanted);
    } catch (IllegalArgumentException unknown) {
      Map<String, Charset> all = Charset.availableCharsets();
      return all.values().stream()
          .filter(
              charset ->
                  Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                      .anyMatch(alias -> bare(alias).equals(bare)))
          .findFirst()
          .orElseThrow(
              () ->
                  Failure.unknown(
                      "encoding",
                      name,
                      NameSuggestion.to(name, all.keySet()).isPresent() ? all.keySet() : COMMON));
    }
  }

  /** Returns the name that people know an encoding by. */
  public static String name(Charset charset) {
    return switch (charset.name()) {
      case "windows-31j" -> "Shift_JIS";
      case "x-windows-950" -> "Big5";
      case "x-windows-949" -> "EUC-KR";
      default -> charset.name();
    };
  }

  private static String bare(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** Returns the encoding whose byte-order mark the sample starts with. */
  public static Optional<Charset> marked(byte[] sample) {
    if (sample.length > 0 && sample[0] <= 0) {
      for (String name : Stream.concat(Stream.of("UTF-8"), WIDE.stream()).toList()) {
        byte[] mark = mark(Charset.forName(name));
        if (Arrays.equals(mark, 0, mark.length, sample, 0, Math.min(mark.length, sample.length))) {
          return Optional.of(Charset.forName(name));
        }
      }
    }
    return Optional.empty();
  }

  public static byte[] mark(Charset charset) {
    return "\uFEFF".getBytes(charset);
  }

  /** Returns true for UTF-8 with no zero byte, which the end of the sample may have cut. */
  public static boolean utf8(byte[] sample, boolean whole) {
    int end = whole ? sample.length : Bytes.boundary(sample, 0, sample.length);
    return Bytes.textEnd(sample, 0, end) == end;
  }

  /** Returns the form of UTF-16 or UTF-32, if any, in which an unmarked sample reads as text. */
  public static Optional<Charset> wide(byte[] sample, boolean whole) {
    // Cyrillic or Greek in UTF-16 can pass for ASCII, but every other byte is a control.
    boolean utf8 = utf8(sample, whole);
    if (utf8 && controls(sample, Math.min(sample.length, 64)) * 3 <= Math.min(sample.length, 64)) {
      return Optional.empty();
    }
    return WIDE.stream()
        .map(Charset::forName)
        .filter(charset -> Plausibility.wide(sample, charset))
        .max(Comparator.comparingInt(charset -> Plausibility.ascii(new String(sample, charset))));
  }

  /** Returns true for a sample that is text in no encoding of single bytes, nor in UTF-8. */
  public static boolean binary(byte[] sample, boolean whole) {
    return Bytes.indexOf(sample, 0, sample.length, '\0') < sample.length
        || (!utf8(sample, whole) && controls(sample, sample.length) * 20 > sample.length);
  }

  private static int controls(byte[] sample, int length) {
    int count = 0;
    for (int at = 0; at < length; at++) {
      // Bytes from 0x80 up are letters in Shift_JIS and in UTF-8, though controls in Unicode.
      count += sample[at] >= 0 && Plausibility.control(sample[at]) ? 1 : 0;
    }
    return count;
  }

  /** Returns the legacy encoding of a sample, or nothing if it is UTF-8 or there is no telling. */
  public static Optional<Charset> legacy(byte[] sample, boolean whole, PatternEvidence evidence) {
    if (utf8(sample, whole) || mostlyUtf8(sample)) {
      return Optional.empty();
    }
    List<Charset> common = COMMON.stream().map(Encodings::named).toList();
    Optional<Charset> guess = guess(sample, whole, common);
    // GB18030 can write anything, but what is not in GBK it hardly ever does.
    boolean doubtful =
        guess
            .map(charset -> charset.name().equals("GB18030") ? named("GBK") : charset)
            .map(evidence::unwritable)
            .orElse(true);
    return doubtful ? evidence.foundIn(sample, whole, common).or(() -> guess) : guess;
  }

  private static Optional<Charset> guess(byte[] sample, boolean whole, List<Charset> common) {
    List<Charset> fitting =
        common.stream().filter(charset -> Plausibility.legacy(sample, whole, charset)).toList();
    // The detector takes half-width katakana for Cyrillic.
    Charset japanese = named("Shift_JIS");
    if (fitting.isEmpty()
        && Plausibility.decodes(sample, whole, japanese)
        && Plausibility.halfWidthKana(new String(sample, japanese))) {
      return Optional.of(japanese);
    }
    Optional<Charset> detected = Detector.detect(sample);
    long beyondAscii = IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count();
    if (detected.isPresent()) {
      Charset charset = detected.get();
      // The Mac's Cyrillic shares its small letters with Windows', and is far rarer.
      boolean doubtful =
          beyondAscii < RELIABLE_SAMPLE
              || (charset.name().equals("x-MacCyrillic") && !fitting.isEmpty());
      if (fitting.contains(charset) || (!doubtful && Plausibility.legacy(sample, whole, charset))) {
        return detected;
      }
    }
    if (fitting.isEmpty()) {
      // Real text has odd stretches too: songs marked with ¶, lines that were garbled long ago.
      return detected.filter(
          charset ->
              beyondAscii >= FEW
                  && COMMON.contains(name(charset))
                  && Plausibility.decodes(sample, whole, charset));
    }
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /** By chance, a legacy encoding forms far fewer UTF-8 sequences than it breaks. */
  private static boolean mostlyUtf8(byte[] sample) {
    int balance = 0;
    for (int at = 0; at < sample.length; ) {
      int length = Utf8.sequenceLength(sample, at, sample.length);
      balance += length == 0 ? -1 : Math.min(1, length - 1);
      at += Math.max(1, length);
    }
    return balance > 0;
  }

  /** A class apart, so that reading UTF-8 never loads the library. */
  private static final class Detector {
    static Optional<Charset> detect(byte[] sample) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(sample, 0, sample.length);
      detector.dataEnd();
      return Optional.ofNullable(detector.getDetectedCharset())
          .map(name -> name.equals("MACCYRILLIC") ? "x-MacCyrillic" : name)
          .filter(Charset::isSupported)
          .map(Encodings::named);
    }
  }
}
