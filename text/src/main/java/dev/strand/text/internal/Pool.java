package dev.strand.text.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Lends working memory with no allocation. Threads have a slot each, or share one, at the cost of
 * making a new item when they meet. A {@code ThreadLocal} would make one for every virtual thread.
 */
public final class Pool<T> {
  private static final int SLOTS =
      Integer.highestOneBit(8 * Runtime.getRuntime().availableProcessors());

  /** Slots lie a cache line apart. */
  private static final int SPACING = 16;

  private final AtomicReferenceArray<T> slots = new AtomicReferenceArray<>(SLOTS * SPACING);
  private final Supplier<T> factory;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  public T take() {
    T item = slots.getAndSet(slot(), null);
    return item != null ? item : factory.get();
  }

  public void give(T item) {
    slots.setRelease(slot(), item);
  }

  @SuppressWarnings("deprecation") // Its successor, threadId, needs Java 19.
  private static int slot() {
    return ((int) Thread.currentThread().getId() & (SLOTS - 1)) * SPACING;
  }
}
