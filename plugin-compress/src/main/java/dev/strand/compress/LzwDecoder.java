package dev.strand.compress;

import static dev.strand.compress.ZFormat.CLEAR;
import static dev.strand.compress.ZFormat.GROUP;
import static dev.strand.compress.ZFormat.LITERALS;
import static dev.strand.compress.ZFormat.MAX_WIDTH;
import static dev.strand.compress.ZFormat.MIN_WIDTH;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads one {@code .Z} stream, of any code width, in block mode or not.
 *
 * <p>A phrase is stored as its last 1 to 8 bytes and a link to the phrase before those, whose
 * length is a multiple of 8. So it is written eight bytes at a time, and most phrases take one
 * store.
 */
final class LzwDecoder {
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int CHUNK = 1 << 16;

  /** Codes decoded in one call: few enough that the JIT compiler sees many calls early. */
  private static final int BATCH = 256;

  private static final int NONE = -1;

  private final InputStream in;
  private final OutputStream out;
  private final boolean blockMode;
  private final int maxWidth;

  /** For each code, its phrase's last bytes, the first of them lowest. */
  private final long[] tails;

  /** For each code, {@code link << 16 | length - 1}. */
  private final int[] shapes;

  private final byte[] input = new byte[CHUNK + Long.BYTES];
  private final byte[] output;
  private int inputBits;
  private int position;
  private boolean inputEnded;
  private int outputLength;

  private int width;
  private int nextCode;
  private int previous;

  /** Codes read at the present width; only its remainder by a group matters. */
  private int codesRead;

  private LzwDecoder(InputStream in, OutputStream out, boolean blockMode, int maxWidth) {
    this.in = in;
    this.out = out;
    this.blockMode = blockMode;
    this.maxWidth = maxWidth;
    tails = new long[1 << maxWidth];
    shapes = new int[1 << maxWidth];
    // No phrase has more bytes than the dictionary has codes.
    output = new byte[CHUNK + (1 << maxWidth) + Long.BYTES];
    for (int symbol = 0; symbol < LITERALS; symbol++) {
      tails[symbol] = symbol;
    }
    clear();
  }

  /** Reads and checks the header. */
  static LzwDecoder open(InputStream in, OutputStream out) throws IOException {
    byte[] header = in.readNBytes(ZFormat.HEADER_SIZE);
    if (!ZFormat.hasMagic(header)) {
      throw new IOException("the data is not in the lzw (.Z) format: it does not start with 1F 9D");
    }
    if (header.length < ZFormat.HEADER_SIZE) {
      throw new DamageException("it is cut short in its header");
    }
    int flags = header[2] & 0xFF;
    int maxWidth = flags & ~ZFormat.BLOCK_MODE;
    if (maxWidth > ZFormat.WIDTH_MASK) {
      throw new DamageException("its header sets flags that the .Z format does not define");
    }
    if (maxWidth < MIN_WIDTH || maxWidth > MAX_WIDTH) {
      throw new DamageException("its header asks for " + maxWidth + "-bit codes, not 9 to 16");
    }
    return new LzwDecoder(in, out, flags != maxWidth, maxWidth);
  }

  void decode() throws IOException {
    while (hasCode()) {
      int count = Math.min(BATCH, (inputBits - position) / width);
      boolean widens = width < Math.max(maxWidth, MIN_WIDTH + 1);
      if (widens) {
        count = Math.min(count, (1 << width) - nextCode);
      }
      if (decodeBatch(count)) {
        endGroup();
        clear();
      } else if (widens && nextCode == 1 << width) {
        endGroup();
        width++;
      }
      if (outputLength >= CHUNK) {
        out.write(output, 0, outputLength);
        outputLength = 0;
      }
    }
    int left = inputBits - position;
    if (left >= Byte.SIZE && read(position, left) != 0) {
      throw new DamageException("it is cut short in the middle of a code");
    }
    out.write(output, 0, outputLength);
    out.flush();
  }

  /** Refills the input until it holds a whole code or has ended. Padding may pass its end. */
  private boolean hasCode() throws IOException {
    while (inputBits - position < width && !inputEnded) {
      int used = Math.min(position, inputBits) / Byte.SIZE;
      int kept = inputBits / Byte.SIZE - used;
      System.arraycopy(input, used, input, 0, kept);
      int length = kept + in.readNBytes(input, kept, CHUNK - kept);
      inputEnded = length < CHUNK;
      inputBits = length * Byte.SIZE;
      position -= used * Byte.SIZE;
    }
    return inputBits - position >= width;
  }

  private int read(int bit, int count) {
    return (int) ((long) LONG.get(input, bit >>> 3) >>> (bit & 7)) & ((1 << count) - 1);
  }

  /** Decodes up to {@code count} codes. Returns true if it stopped at a clear code. */
  private boolean decodeBatch(int count) throws IOException {
    int clearCode = blockMode ? CLEAR : NONE;
    int bit = position;
    int at = outputLength;
    int last = previous;
    int next = nextCode;
    int done = 0;
    boolean cleared = false;
    while (done < count && at < CHUNK) {
      int code = read(bit, width);
      bit += width;
      done++;
      if (code == clearCode) {
        cleared = true;
        break;
      }
      boolean grows = next < tails.length && last != NONE;
      int length;
      if (code < next) {
        length = write(code, at);
      } else if (code == next && grows) {
        // The phrase being defined: the previous one, and its own first byte again.
        length = write(last, at);
        output[at + length++] = output[at];
      } else {
        throw new DamageException("it uses the code " + code + " before defining it");
      }
      if (grows) {
        define(next++, last, output[at] & 0xFF);
      }
      last = code;
      at += length;
    }
    position = bit;
    outputLength = at;
    previous = last;
    nextCode = next;
    codesRead += done;
    return cleared;
  }

  /** Writes a phrase from its end backwards, and up to 7 bytes past it. Returns its length. */
  private int write(int code, int at) {
    int shape = shapes[code];
    int lastIndex = shape & 0xFFFF;
    int to = at + (lastIndex & -Long.BYTES);
    LONG.set(output, to, tails[code]);
    while (to > at) {
      int link = shape >>> 16;
      to -= Long.BYTES;
      LONG.set(output, to, tails[link]);
      shape = shapes[link];
    }
    return lastIndex + 1;
  }

  private void define(int code, int prefix, long symbol) {
    int shape = shapes[prefix] + 1;
    int used = shape & (Long.BYTES - 1);
    if (used == 0) {
      tails[code] = symbol;
      shapes[code] = (prefix << 16) | (shape & 0xFFFF);
    } else {
      tails[code] = tails[prefix] | (symbol << (used * Byte.SIZE));
      shapes[code] = shape;
    }
  }

  private void endGroup() {
    position += (-codesRead & (GROUP - 1)) * width;
    codesRead = 0;
  }

  private void clear() {
    width = MIN_WIDTH;
    nextCode = blockMode ? CLEAR + 1 : LITERALS;
    previous = NONE;
  }
}
