package dev.strand.regex.meta;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Lends working memory to threads. A thread comes back to its own slot, so the usual cost is two
 * uncontended atomic operations. A {@code ThreadLocal} would keep this bundle's class loader alive.
 */
final class Pool<T> {
  private static final int SLOTS =
      Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors());

  /** Slots lie a cache line apart. */
  private static final int SPACING = 16;

  private final AtomicReferenceArray<T> slots = new AtomicReferenceArray<>(SLOTS * SPACING);
  private final Supplier<T> factory;

  Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  T take() {
    for (int probe = 0; probe < SLOTS; probe++) {
      int slot = slot(probe);
      T item = slots.get(slot);
      if (item != null && slots.compareAndSet(slot, item, null)) {
        return item;
      }
    }
    return factory.get();
  }

  /** Drops the item if every slot is full, or if another thread fills the same slot at once. */
  void give(T item) {
    for (int probe = 0; probe < SLOTS; probe++) {
      int slot = slot(probe);
      if (slots.get(slot) == null) {
        slots.setRelease(slot, item);
        return;
      }
    }
  }

  @SuppressWarnings("deprecation") // Its successor, threadId, needs Java 19.
  private static int slot(int probe) {
    return (((int) Thread.currentThread().getId() + probe) & (SLOTS - 1)) * SPACING;
  }
}
