package dev.strand.shell.result;

/** An open table on a page. */
public interface Rows<T> extends AutoCloseable {
  /** Returns a table that has no column for the page that was given it. */
  static <T> Rows<T> ignored() {
    return new Rows<>() {
      @Override
      public void add(T row) {}

      @Override
      public void close() {}
    };
  }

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
