package dev.strand.regex.dfa;

import dev.strand.regex.nfa.Program;
import dev.strand.regex.nfa.State;
import dev.strand.regex.syntax.Look;
import dev.strand.regex.syntax.UnicodeWord;
import java.util.Arrays;

/**
 * Groups the bytes that a program cannot tell apart, so that a DFA's rows are short.
 *
 * <p>A Unicode {@code \b} depends on whole code points, but a DFA sees one byte. So in a program
 * that has one, each class past ASCII has a twin, which stands for the same bytes inside a word
 * character. The byte D7 is in a twin as part of "א" (D7 90), and in the plain class as part of the
 * punctuation mark D7 83. Looking at most three bytes to either side picks the class, and the DFA
 * then treats the boundary as it does an ASCII one.
 */
public final class ByteClasses {
  /** The class of each byte, to be read as unsigned. */
  final byte[] ofByte = new byte[256];

  /** What to add to a class to get its twin, at most 128; or 0 if there are no twins. */
  final int twinOffset;

  private final int[] firstBytes;

  public ByteClasses(Program program) {
    boolean[] begins = new boolean[257];
    begins[0] = true;
    boolean twins = Look.needsCodePoints(program.looks);
    begins[0x80] = twins;
    for (State state : program.states) {
      int[] ranges = state.ranges();
      for (int i = 0; i < ranges.length; i += 2) {
        begins[ranges[i]] = true;
        begins[ranges[i + 1] + 1] = true;
      }
    }
    int[] firsts = new int[256];
    int count = 0;
    for (int value = 0; value < 256; value++) {
      int side = Look.relevant(Look.side(value), program.looks);
      if (begins[value] || side != Look.relevant(Look.side(value - 1), program.looks)) {
        firsts[count++] = value;
      }
      ofByte[value] = (byte) (count - 1);
    }
    firstBytes = Arrays.copyOf(firsts, count);
    twinOffset = twins ? count - (ofByte[0x80] & 0xFF) : 0;
  }

  /** Returns the class of the byte at {@code at} in the range. */
  int classAt(byte[] text, int from, int at, int to) {
    byte value = text[at];
    int plain = ofByte[value & 0xFF] & 0xFF;
    return twinOffset != 0 && value < 0 && UnicodeWord.covers(text, from, at, to)
        ? plain + twinOffset
        : plain;
  }

  int count() {
    return firstBytes.length + twinOffset;
  }

  boolean isTwin(int byteClass) {
    return byteClass >= firstBytes.length;
  }

  /** Returns what the class's bytes are to an assertion. */
  int side(int byteClass) {
    return isTwin(byteClass) ? Look.UNICODE_WORD : Look.side(first(byteClass));
  }

  int first(int byteClass) {
    return firstBytes[plain(byteClass)];
  }

  int last(int byteClass) {
    int next = plain(byteClass) + 1;
    return next < firstBytes.length ? firstBytes[next] - 1 : 255;
  }

  private int plain(int byteClass) {
    return isTwin(byteClass) ? byteClass - twinOffset : byteClass;
  }
}
