import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import java.util.Arrays;

/**
 * Raita's search (1992): Horspool's shifts, but an attempt looks at the last, first and middle
 * bytes before the rest, since neighbouring letters in a language tend to match together.
 */
public final class Raita implements SearchAlgorithm {
  @Override
  public String name() {
    return "raita";
  }

  @Override
  public Finder compile(byte[] pattern) {
    byte[] wanted = pattern.clone();
    int last = wanted.length - 1;
    int[] shifts = new int[256];
    Arrays.fill(shifts, wanted.length);
    for (int i = 0; i < last; i++) {
      shifts[wanted[i] & 0xFF] = last - i;
    }
    return (text, from, to, sink) -> {
      for (int at = from; at < to - last; at += shifts[text[at + last] & 0xFF]) {
        if (text[at + last] == wanted[last]
            && text[at] == wanted[0]
            && text[at + last / 2] == wanted[last / 2]
            && Arrays.equals(text, at, at + last, wanted, 0, last)
            && !sink.accept(at, at + wanted.length, 0)) {
          return;
        }
      }
    };
  }
}
