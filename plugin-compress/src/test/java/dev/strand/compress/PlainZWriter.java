package dev.strand.compress;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A slow, plain writer of the {@code .Z} variants that {@link Lzw} reads but never writes. */
final class PlainZWriter {
  private final BitSet bits = new BitSet();
  private int length;
  private int groupStart;
  private int width = 9;

  private PlainZWriter() {}

  /** In block mode, it clears after each {@code clearEvery} codes, full dictionary or not. */
  static byte[] write(byte[] input, int maxWidth, boolean blockMode, int clearEvery) {
    PlainZWriter out = new PlainZWriter();
    Map<Integer, Integer> phrases = new HashMap<>();
    int written = 0;
    for (int at = 0; at < input.length; ) {
      int code = input[at++] & 0xFF;
      while (at < input.length && phrases.containsKey(code * 256 + (input[at] & 0xFF))) {
        code = phrases.get(code * 256 + (input[at++] & 0xFF));
      }
      out.put(code);
      int next = (blockMode ? 257 : 256) + phrases.size();
      // At a limit of 9 bits, compress and gzip still read 10-bit codes once the table is full.
      if (next == 1 << out.width && out.width < Math.max(maxWidth, 10)) {
        out.startGroup(out.width + 1);
      }
      if (at < input.length && next < 1 << maxWidth) {
        phrases.put(code * 256 + (input[at] & 0xFF), next);
      }
      if (blockMode && ++written % clearEvery == 0) {
        out.put(256);
        out.startGroup(9);
        phrases.clear();
      }
    }
    byte[] header = {0x1F, (byte) 0x9D, (byte) (maxWidth + (blockMode ? 0x80 : 0))};
    return Samples.join(header, Arrays.copyOf(out.bits.toByteArray(), (out.length + 7) / 8));
  }

  private void put(int code) {
    for (int i = 0; i < width; i++) {
      bits.set(length++, (code >> i) % 2 == 1);
    }
  }

  private void startGroup(int newWidth) {
    while ((length - groupStart) % (8 * width) != 0) {
      length++;
    }
    groupStart = length;
    width = newWidth;
  }
}
