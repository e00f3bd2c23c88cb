package dev.strand.examples.peers;

import dev.strand.api.Algorithm;

/** An algorithm that is here to be compared with, and so is never a family's default. */
interface Peer extends Algorithm {
  @Override
  default int ranking() {
    return -1;
  }
}
