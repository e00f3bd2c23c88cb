package dev.strand.shell.family;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Exhibit;
import dev.strand.shell.base.Units;
import dev.strand.shell.result.Column;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a comparison, in the order in which algorithms get them. */
public record ArrangedKeys(String description, List<byte[]> list) implements Serializable {
  private static final int FEW = 16;
  private static final int PREFIX = 128;

  /** What can be done to the keys before they are sorted or stored. */
  public enum Arrangement {
    AS_IS,
    SHUFFLED,
    SORTED,
    REVERSED,
    FEW_DISTINCT,
    COMMON_PREFIX
  }

  /** Returns {@code count} distinct keys of one length, in order. */
  public static ArrangedKeys numbered(int count) {
    List<byte[]> keys =
        IntStream.range(0, count).mapToObj(i -> "%08d".formatted(i).getBytes(UTF_8)).toList();
    return new ArrangedKeys(Units.count(count, "key"), keys);
  }

  public ArrangedKeys arranged(Arrangement arrangement, long seed) {
    if (arrangement == Arrangement.AS_IS) {
      return this;
    }
    List<byte[]> keys = new ArrayList<>(list);
    Random random = new Random(seed);
    Collections.shuffle(keys, random);
    switch (arrangement) {
      case SORTED -> keys.sort(Arrays::compareUnsigned);
      case REVERSED -> keys.sort((a, b) -> Arrays.compareUnsigned(b, a));
      case FEW_DISTINCT -> {
        List<byte[]> few = List.copyOf(keys.subList(0, Math.min(FEW, keys.size())));
        keys.replaceAll(key -> few.get(random.nextInt(few.size())).clone());
      }
      case COMMON_PREFIX -> keys.replaceAll(ArrangedKeys::prefixed);
      default -> {}
    }
    return new ArrangedKeys(description + ", " + Column.word(arrangement), keys);
  }

  public byte[][] toArray() {
    return list.toArray(new byte[0][]);
  }

  public static long bytes(byte[][] keys) {
    return Stream.of(keys).mapToLong(key -> key.length).sum();
  }

  public static String quote(byte @Nullable [] key) {
    return key == null
        ? "nothing"
        : "'" + Exhibit.label(Arrays.copyOf(key, Math.min(key.length, 40))) + "'";
  }

  private static byte[] prefixed(byte[] key) {
    byte[] longer = new byte[PREFIX + key.length];
    Arrays.fill(longer, (byte) '/');
    System.arraycopy(key, 0, longer, PREFIX, key.length);
    return longer;
  }
}
