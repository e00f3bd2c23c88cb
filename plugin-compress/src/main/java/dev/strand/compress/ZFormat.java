package dev.strand.compress;

/**
 * The constants of the Unix {@code .Z} format: two magic bytes, a byte of flags, then LZW codes
 * packed low bit first.
 *
 * <p>Codes start 9 bits wide and widen as the dictionary grows. They are stored in groups of eight;
 * a change of width or a {@link #CLEAR} wastes the rest of its group.
 */
final class ZFormat {
  static final byte MAGIC_0 = 0x1F;
  static final byte MAGIC_1 = (byte) 0x9D;
  static final int HEADER_SIZE = 3;

  /** The flag that reserves {@link #CLEAR}. Without it, code 256 is the first phrase. */
  static final int BLOCK_MODE = 0x80;

  /** The flags' bits that hold the widest code's width. */
  static final int WIDTH_MASK = 0x1F;

  static final int MIN_WIDTH = 9;
  static final int MAX_WIDTH = 16;
  static final int GROUP = 8;

  /** Codes below this stand for single bytes. */
  static final int LITERALS = 256;

  /** The code that empties the dictionary. */
  static final int CLEAR = 256;

  private ZFormat() {}

  static boolean hasMagic(byte[] head) {
    return head.length >= 2 && head[0] == MAGIC_0 && head[1] == MAGIC_1;
  }
}
