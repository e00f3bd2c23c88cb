package dev.strand.shell.install;

import java.io.IOException;

/** A target for Jazzer. An input is the store's index. */
public final class IndexFuzz {
  private IndexFuzz() {}

  /** Fails unless the index is refused, or names the same jars when written and read again. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Index index;
    try {
      index = Index.parse(input);
    } catch (Index.Damaged | Index.Newer refused) {
      return;
    }
    byte[] written = index.toBytes();
    if (Index.parse(written).bundles().size() != index.bundles().size()
        || !Index.parse(written).files().toList().equals(index.files().toList())) {
      throw new AssertionError("writing the index loses a jar");
    }
  }
}
