package dev.strand.shell.family;

import dev.strand.api.CompressionAlgorithm;

/** Codecs. */
final class CompressFamily implements Family<CompressionAlgorithm> {
  @Override
  public String name() {
    return "compress";
  }

  @Override
  public Class<CompressionAlgorithm> type() {
    return CompressionAlgorithm.class;
  }
}
