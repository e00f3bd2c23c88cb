package dev.strand.compress;

import java.io.IOException;

/** Says that a compressed stream is in the right format, but was cut or altered. */
final class DamageException extends IOException {
  private static final long serialVersionUID = 1L;

  DamageException(String finding) {
    super("the compressed data is damaged: " + finding + "; get another copy of it");
  }
}
