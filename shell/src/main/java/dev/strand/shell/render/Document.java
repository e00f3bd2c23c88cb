package dev.strand.shell.render;

import dev.strand.shell.result.Page;

/** A page as its format sees it: with an end. */
interface Document extends Page {
  /** Writes what can only be written once the result has said everything. */
  default void finish() {}

  /** Ends a page whose result failed. */
  default void abandon(String reason) {}
}
