package dev.strand.shell.trace.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts the reads of an input, in the arrays that hold it and in copies made of them. Each byte of
 * the input has an address: the text or the keys first, then the patterns.
 */
public class ReadRecorder {
  public static final int NOWHERE = -1;

  /** An array of the input starts at {@code base}; a copy has an address for each of its bytes. */
  private record View(int base, int @Nullable [] addresses) {
    int address(int index) {
      return addresses == null ? base + index : addresses[index];
    }
  }

  /** Arrays are equal only to themselves. Weak, as an algorithm may copy at every position. */
  private final Map<byte[], View> views = new WeakHashMap<>();

  @SuppressWarnings("this-escape") // It only keeps the reference.
  private final BulkReads bulk = new BulkReads(this);

  private final int counted;
  private int end;
  private long reads;
  private @Nullable String unseen;

  /** Caches the latest lookups in the map, since a search alternates between text and pattern. */
  private Lookup latest = Lookup.NONE;

  private Lookup previous = Lookup.NONE;

  private record Lookup(byte @Nullable [] array, @Nullable View view) {
    static final Lookup NONE = new Lookup(null, null);
  }

  /** Counts the reads of {@code arrays}. */
  public ReadRecorder(List<byte[]> arrays) {
    arrays.forEach(this::follow);
    counted = end;
  }

  /** Gives addresses to one more array, and returns the first. */
  public final int follow(byte[] array) {
    int base = end;
    put(array, new View(base, null));
    // The gap keeps a run of addresses within one array.
    end += array.length + 1;
    return base;
  }

  private void put(byte[] array, View view) {
    views.put(array, view);
    latest = Lookup.NONE;
    previous = Lookup.NONE;
  }

  private @Nullable View view(byte[] array) {
    if (array == previous.array) {
      return previous.view;
    } else if (array != latest.array) {
      previous = latest;
      latest = new Lookup(array, views.get(array));
    }
    return latest.view;
  }

  /** Returns a number above every address that is counted. */
  public final int addresses() {
    return counted;
  }

  /** Sets the count back to 0. The copies made so far are still followed. */
  public final synchronized void restart() {
    reads = 0;
  }

  public final synchronized long reads() {
    return reads;
  }

  /** Returns why some reads could not be seen, or null if all were. */
  public final synchronized @Nullable String unseen() {
    return unseen;
  }

  public synchronized void load(byte[] array, int index, int site) {
    int address = address(array, index);
    if (isCounted(address)) {
      count(address, 1);
    }
  }

  /** Takes a test for equality of two values, as {@link Probe#compare} does. */
  public void compare(int left, int right, String leftSites, String rightSites) {}

  final synchronized void called(Call call) {
    if (unseen == null && !bulk.account(call)) {
      unseen = "it hands its input to " + call.describe();
    }
  }

  /** Takes a read of counted bytes with consecutive addresses. */
  public void count(int address, int length) {
    reads += length;
  }

  /** Takes a comparison of two ranges, of which {@code length} bytes each were looked at. */
  public void compareRanges(byte[] left, int leftFrom, byte[] right, int rightFrom, int length) {
    read(left, leftFrom, length);
    read(right, rightFrom, length);
  }

  final void read(byte[] array, int from, int length) {
    View view = view(array);
    for (int i = 0; view != null && i < length; ) {
      int address = view.address(from + i);
      int run = view.addresses == null ? length : 1;
      while (i + run < length && view.address(from + i + run) == address + run) {
        run++;
      }
      if (isCounted(address)) {
        count(address, run);
      } else if (address == NOWHERE) {
        run = 1;
      }
      i += run;
    }
  }

  /** A copy reads each byte once, and from then on stands for the original. */
  final void copy(byte[] source, int from, byte[] target, int at, int length) {
    read(source, from, length);
    View origin = view(source);
    View view = view(target);
    if (origin == null && view == null) {
      return;
    }
    int[] moved = new int[length];
    Arrays.setAll(moved, i -> origin == null ? NOWHERE : origin.address(from + i));
    int[] addresses = view == null ? null : view.addresses;
    if (addresses == null) {
      addresses = new int[target.length];
      Arrays.setAll(addresses, i -> view == null ? NOWHERE : view.address(i));
      put(target, new View(0, addresses));
    }
    System.arraycopy(moved, 0, addresses, at, length);
  }

  public final int address(byte[] array, int index) {
    View view = view(array);
    return view == null ? NOWHERE : view.address(index);
  }

  public final boolean isCounted(int address) {
    return address >= 0 && address < counted;
  }

  /** Returns true if reading this array could add to the count. */
  final boolean holdsCounted(byte[] array) {
    View view = view(array);
    return view != null
        && (view.addresses == null
            ? isCounted(view.base)
            : Arrays.stream(view.addresses).anyMatch(this::isCounted));
  }
}
