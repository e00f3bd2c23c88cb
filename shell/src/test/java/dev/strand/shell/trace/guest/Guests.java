package dev.strand.shell.trace.guest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.Finder;
import dev.strand.api.Utf8;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Code as a third party might write it. Tests run rewritten copies of these methods by name. */
public final class Guests {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private Guests() {}

  public static Object forEach(byte[] text, byte[] other) {
    int sum = 0;
    for (byte each : text) {
      sum += each + other[0];
    }
    return sum;
  }

  public static Object booleans(byte[] text, byte[] other) {
    boolean[] seen = new boolean[256];
    seen[text[0]] = true;
    return seen[other[0]];
  }

  public static Object equalRanges(byte[] text, byte[] other) {
    return Arrays.equals(text, 0, 3, other, 0, 3);
  }

  public static Object unequalLengths(byte[] text, byte[] other) {
    return Arrays.equals(text, other);
  }

  public static Object mismatch(byte[] text, byte[] other) {
    return Arrays.mismatch(other, text);
  }

  public static Object methodReference(byte[] text, byte[] other) {
    Comparator<byte[]> order = Arrays::compareUnsigned;
    return Collections.max(List.of(text, other), order).length;
  }

  public static Object word(byte[] text, byte[] other) {
    return (int) INT.get(text, 2) + (int) INT.get(other, 0);
  }

  public static Object buffer(byte[] text, byte[] other) {
    ByteBuffer buffer = ByteBuffer.wrap(text, 1, 9).slice();
    return buffer.getShort() + buffer.get() + buffer.getInt(5);
  }

  public static Object copy(byte[] text, byte[] other) {
    return Arrays.copyOfRange(text, 4, 8)[1];
  }

  public static Object sentinel(byte[] text, byte[] other) {
    byte[] padded = Arrays.copyOf(text, text.length + other.length);
    System.arraycopy(other, 0, padded, text.length, other.length);
    return Arrays.hashCode(padded);
  }

  public static Object helperOfTheApi(byte[] text, byte[] other) {
    return Utf8.sequenceLength(text, 3, text.length);
  }

  public static Object threads(byte[] text, byte[] other) {
    return IntStream.range(0, 1000 * text.length).parallel().map(i -> text[i % text.length]).sum();
  }

  public static Object otherAsString(byte[] text, byte[] other) {
    return new String(other, ISO_8859_1) + text[9];
  }

  public static Object string(byte[] text, byte[] other) {
    return new String(text, ISO_8859_1);
  }

  public static Object stringOfCopy(byte[] text, byte[] other) {
    return new String(text.clone(), ISO_8859_1);
  }

  public static Object checksum(byte[] text, byte[] other) {
    CRC32 crc = new CRC32();
    crc.update(text);
    return crc.getValue();
  }

  public static Object bufferHash(byte[] text, byte[] other) {
    return ByteBuffer.wrap(text).hashCode();
  }

  public static Object reflection(byte[] text, byte[] other) {
    return java.lang.reflect.Array.getByte(text, 0);
  }

  public static Object handle(byte[] text, byte[] other) throws Throwable {
    MethodType type = MethodType.methodType(int.class, byte[].class);
    MethodHandle hash = MethodHandles.lookup().findStatic(Arrays.class, "hashCode", type);
    return (int) hash.invokeExact(text);
  }

  /** Horspool's search, with the pattern's last byte kept from the time of compiling. */
  public static Finder keptByte(byte[] given) {
    byte[] pattern = given.clone();
    int m = pattern.length;
    byte last = pattern[m - 1];
    return (text, from, to, sink) -> {
      for (int at = from; at + m <= to; at += shift(pattern, text[at + m - 1])) {
        if (text[at + m - 1] == last && Arrays.equals(text, at, at + m - 1, pattern, 0, m - 1)) {
          sink.accept(at, at + m, 0);
        }
      }
    };
  }

  private static int shift(byte[] pattern, byte symbol) {
    int j = pattern.length - 2;
    while (j >= 0 && Byte.compare(pattern[j], symbol) != 0) {
      j--;
    }
    return pattern.length - 1 - j;
  }

  /** Brute force on unsigned values, through a helper that is handed the text byte. */
  public static Finder helper(byte[] given) {
    byte[] pattern = given.clone();
    return (text, from, to, sink) -> {
      for (int at = from; at + pattern.length <= to; at++) {
        int j = 0;
        while (j < pattern.length && agrees(pattern, j, text[at + j] & 0xFF)) {
          j++;
        }
        if (j == pattern.length) {
          sink.accept(at, at + j, 0);
        }
      }
    };
  }

  private static boolean agrees(byte[] pattern, int j, int symbol) {
    return Byte.toUnsignedInt(pattern[j]) == symbol;
  }
}
