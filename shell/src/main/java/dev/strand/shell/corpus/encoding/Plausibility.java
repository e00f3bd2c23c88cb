package dev.strand.shell.corpus.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.bytes.Bytes;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Judges whether decoded text looks like writing. Nearly any bytes decode without error in some
 * encoding, and a detector always has a favourite; this is the check on both.
 */
public final class Plausibility {
  /** Writing has at most one odd character among so many beyond ASCII. */
  private static final int TOLERANCE = 8;

  /** Western languages put no more accented letters than this in a row. */
  private static final int LONGEST_ACCENTED_RUN = 3;

  /** Signs and letters of the code pages that are far commoner in garbled text than in writing. */
  private static final String RARE = "¤¦¨¬¯¸¶ÿþÞƒˆ˜†‡‰ЂЃѓЉЊЌЋЏђљњќћџЅѕ";

  private Plausibility() {}

  /** Returns true for a control character that has no place in plain text. */
  static boolean control(int c) {
    return Character.isISOControl(c) && !(c >= '\t' && c <= '\r') && c != 0x1B;
  }

  public static int ascii(CharSequence text) {
    return (int) text.chars().filter(c -> c < 0x80 && !control(c)).count();
  }

  /** Judges a sample in UTF-16 or UTF-32, against the chance that it is binary data. */
  static boolean wide(byte[] sample, Charset charset) {
    String text = new String(sample, charset);
    long broken = text.chars().filter(c -> control(c) || c == 0xFFFD).count();
    if (broken * 50 > text.length() || text.length() < 2) {
      return false;
    }
    // Whole line feeds hardly ever line up by chance, and hold for the rarest of characters too.
    long lines = text.chars().filter(c -> c == '\n').count();
    if (broken == 0
        && 2 * lines > Bytes.count(sample, 0, sample.length, '\n')
        && !Arrays.equals(sample, new String(sample, UTF_8).getBytes(UTF_8))) {
      return true;
    }
    int ascii = ascii(text);
    // A few pairs of ASCII letters around a zero byte can be common ideographs by chance.
    boolean enough =
        text.length() - ascii >= 8
            || text.chars().allMatch(c -> c < 0x2000)
            || (ascii > 0 && Bytes.count(sample, 0, sample.length, '\0') >= ascii && high(sample));
    return (ascii >= 2 && ascii * 4 >= text.length() * 3) || (enough && writing(text));
  }

  private static boolean high(byte[] sample) {
    return IntStream.range(0, sample.length).anyMatch(at -> sample[at] < 0);
  }

  /** Judges a sample in a code page, in which it must decode without error. */
  static boolean legacy(byte[] sample, boolean whole, Charset charset) {
    if (!decodes(sample, whole, charset)) {
      return false;
    }
    String text = new String(sample, charset);
    // One or two stray bytes are no evidence of another script.
    boolean enough =
        text.chars().noneMatch(c -> c >= 0x370 && Character.isLetter(c))
            || IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count() > 2;
    return enough && writing(text);
  }

  static boolean decodes(byte[] sample, boolean whole, Charset charset) {
    CharBuffer text = CharBuffer.allocate(sample.length);
    return !charset.newDecoder().decode(ByteBuffer.wrap(sample), text, whole).isError();
  }

  public static boolean writing(CharSequence text) {
    int beyond = 0;
    int odd = 0;
    int run = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      run = c >= 0x80 && (c <= 0xFF || Character.isLetter(c)) ? run + 1 : 0;
      if (c >= 0x80) {
        beyond++;
        char before = at > 0 ? text.charAt(at - 1) : ' ';
        char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        odd += odd(before, c, after, run) ? 1 : 0;
      }
    }
    return odd * TOLERANCE <= beyond;
  }

  /**
   * Judges Japanese with half-width katakana. In Shift_JIS nearly every byte from A1 to DF is one,
   * so other scripts decode to them too; but those break the rules of spelling, or, as alphabets
   * start at C0, lack the kana before ﾀ.
   */
  public static boolean halfWidthKana(String text) {
    StringBuilder rest = new StringBuilder(text);
    int kana = 0;
    int early = 0;
    int misspelled = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= '｡' && c <= 'ﾟ') {
        kana++;
        early += c >= 'ｱ' && c < 'ﾀ' ? 1 : 0;
        misspelled += at == 0 || mayFollow(text.charAt(at - 1), c) ? 0 : 1;
        rest.setCharAt(at, ' ');
      }
    }
    return kana >= 4 && early * 8 >= kana && misspelled * 32 <= kana && writing(rest);
  }

  /** Voicing marks and small kana each modify only certain kana. */
  private static boolean mayFollow(char before, char kana) {
    return switch (kana) {
      case 'ﾞ' -> "ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ".indexOf(before) >= 0;
      case 'ﾟ' -> "ﾊﾋﾌﾍﾎ".indexOf(before) >= 0;
      case 'ｬ', 'ｭ', 'ｮ' -> "ｷｼﾁﾃﾆﾋﾌﾐﾘﾞﾟ".indexOf(before) >= 0;
      case 'ｧ', 'ｨ', 'ｩ', 'ｪ', 'ｫ' -> "ｲｳｸｼｽﾁﾂﾃﾄﾌﾞ".indexOf(before) >= 0;
      case 'ｯ' -> before >= 'ｦ' && before <= 'ﾟ';
      default -> true;
    };
  }

  private static boolean odd(char before, char c, char after, int run) {
    boolean touchesAscii = asciiLetter(before) || asciiLetter(after);
    if (Character.isSurrogate(c)) {
      return false;
    } else if (c >= 0x2E80) {
      return !Everyday.CJK.get(c) || (touchesAscii && before < 0x80 && after < 0x80);
    } else if (control(c) || !Character.isDefined(c) || RARE.indexOf(c) >= 0) {
      return true;
    } else if (!Character.isLetter(c)) {
      boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
      int type = Character.getType(c);
      boolean sign = type == Character.OTHER_NUMBER || type >= Character.MATH_SYMBOL;
      return insideWord && sign && c != '’' && c != '´' && before < 0x2E80;
    } else if (Character.isUpperCase(c) && Character.isLowerCase(before)) {
      return true;
    }
    boolean latin = c < 0x370 || (c >= 0x1E00 && c < 0x1F00);
    return latin ? run > LONGEST_ACCENTED_RUN : touchesAscii;
  }

  private static boolean asciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  /** The characters in daily use, which each national standard puts in a range of its own. */
  private static final class Everyday {
    static final BitSet CJK = new BitSet();

    static {
      CJK.set(0x3000, 0x3100);
      CJK.set(0xFE00, 0xFE70);
      CJK.set(0xFF01, 0xFF5F);
      CJK.set(0xFFE0, 0xFFE7);
      add("GB2312", 0xB0A1, 0xD7F9);
      add("Big5", 0xA440, 0xC67E);
      add("Shift_JIS", 0x889F, 0x9872);
      add("EUC-KR", 0xB0A1, 0xC8FE);
    }

    private static void add(String encoding, int first, int last) {
      ByteBuffer codes = ByteBuffer.allocate(3 * (last - first + 1));
      for (int code = first; code <= last; code++) {
        // The LF brings the decoder back in step after a code that is not assigned.
        codes.putShort((short) code).put((byte) '\n');
      }
      new String(codes.array(), Charset.forName(encoding))
          .chars()
          .filter(c -> c >= 0x4E00 && c < 0xD800)
          .forEach(CJK::set);
    }
  }
}
