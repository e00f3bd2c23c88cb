package dev.strand.shell.command;

import dev.strand.api.CompressionAlgorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.Provider;
import dev.strand.shell.session.Algorithms;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
    description = "Expand a compressed file; its first bytes tell the codec.",
    footer = {"expand notes.txt.Z -o notes.txt", "expand notes.txt.gz -o -"})
final class ExpandCommand extends CodecCommand {
  @Override
  String verb() {
    return "expand";
  }

  @Override
  Provider<CompressionAlgorithm> choose(Algorithms algorithms, byte[] head) {
    if (algorithm.name != null) {
      return algorithms.named(Families.COMPRESS, algorithm.name);
    }
    return Stream.concat(
            algorithms.candidates(Families.COMPRESS).stream(),
            algorithms.of(Families.COMPRESS).stream())
        .filter(codec -> codec.guard(() -> codec.algorithm().recognizes(head.clone())))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.usage(
                    head.length == 0
                        ? "'" + file + "' is empty, so there is nothing to expand"
                        : "no codec recognises '"
                            + file
                            + "'; if it is compressed, name one with -a"));
  }

  @Override
  void code(CompressionAlgorithm codec, InputStream in, OutputStream out) throws IOException {
    codec.expand(in, out);
  }
}
