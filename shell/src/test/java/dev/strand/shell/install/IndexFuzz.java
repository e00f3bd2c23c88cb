package dev.strand.shell.install;

import java.io.IOException;

/** A target for Jazzer. An input is the store's index. */
public final class IndexFuzz {
  private IndexFuzz() {}

  /** Fails unless the index is refused, or names the same jars when written and read again. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    StoreIndex index;
    try {
      index = StoreIndex.parse(input);
    } catch (StoreIndex.Damaged | StoreIndex.Newer refused) {
      return;
    }
    byte[] written = index.toBytes();
    if (StoreIndex.parse(written).bundles().size() != index.bundles().size()
        || !StoreIndex.parse(written).files().toList().equals(index.files().toList())) {
      throw new AssertionError("writing the index loses a jar");
    }
  }
}
