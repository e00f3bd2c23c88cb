package dev.strand.regex.dfa;

import dev.strand.regex.nfa.Program;
import dev.strand.regex.nfa.State;
import dev.strand.regex.syntax.Look;
import java.util.Arrays;

/** Groups the bytes that a program cannot tell apart, so that a DFA's rows are short. */
public final class ByteClasses {
  /** The class of each byte, to be read as unsigned. */
  final byte[] ofByte = new byte[256];

  private final int[] firstBytes;

  public ByteClasses(Program program) {
    boolean[] begins = new boolean[257];
    begins[0] = true;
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
  }

  int count() {
    return firstBytes.length;
  }

  int first(int byteClass) {
    return firstBytes[byteClass];
  }

  int last(int byteClass) {
    return byteClass + 1 < count() ? firstBytes[byteClass + 1] - 1 : 255;
  }
}
