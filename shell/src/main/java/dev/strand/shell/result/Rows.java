package dev.strand.shell.result;

/** An open table on a page. */
public interface Rows<T> extends AutoCloseable {
  void add(T row);

  /** Returns true once further rows are only counted, so that a producer can just count too. */
  default boolean full() {
    return false;
  }

  /** Counts rows that were not added because the table was {@link #full}. */
  default void skip(long count) {}

  /** Writes out what has been added, for a producer that is about to wait for input. */
  default void flush() {}

  @Override
  void close();
}
