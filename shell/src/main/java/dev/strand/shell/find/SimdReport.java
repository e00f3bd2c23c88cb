package dev.strand.shell.find;

import dev.strand.api.SimdUse;
import org.jspecify.annotations.Nullable;

/**
 * Whether a run was on vector instructions. A finder may change to them part of the way.
 *
 * @param bits the width of the vectors, or 0 if all of the run was scalar
 * @param scalarBytes how much of the text scalar code searched
 * @param reason why it did, or null if all of the run was on vectors
 */
record SimdReport(int bits, long scalarBytes, @Nullable String reason) {
  static final SimdReport EMPTY = new SimdReport(0, 0, null);

  /** Returns this report after so many more bytes were searched in that way. */
  SimdReport plus(SimdUse use, int bytes) {
    return use.bits() > 0
        ? new SimdReport(use.bits(), scalarBytes, reason)
        : new SimdReport(bits, scalarBytes + bytes, use.reason());
  }
}
