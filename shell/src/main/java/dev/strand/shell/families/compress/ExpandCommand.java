package dev.strand.shell.families.compress;

import dev.strand.api.CompressionAlgorithm;
import dev.strand.shell.base.Concatenated;
import dev.strand.shell.base.Failure;
import dev.strand.shell.corpus.archive.CompressedInput;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.Provider;
import dev.strand.shell.session.Algorithms;
import dev.strand.shell.session.Session;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
    description = "Expand a compressed file; its first bytes tell the codec.",
    footer = {"expand notes.txt.Z -o notes.txt", "expand notes.txt.gz -o -"})
public final class ExpandCommand extends CodecCommand {
  @Override
  String verb() {
    return "expand";
  }

  @Override
  Coder choose(Session session, byte[] head) {
    Algorithms algorithms = session.algorithms();
    Runnable onTrailing = () -> session.feedback().warn(Concatenated.trailingWarning(file));
    if (algorithm.name != null) {
      return expander(
          algorithms.named(Families.withType(CompressionAlgorithm.class), algorithm.name),
          onTrailing);
    }
    return Stream.concat(
            algorithms.candidates(Families.withType(CompressionAlgorithm.class)).stream(),
            algorithms.of(Families.withType(CompressionAlgorithm.class)).stream())
        .filter(codec -> codec.guard(() -> codec.algorithm().recognizes(head.clone())))
        .findFirst()
        .map(codec -> expander(codec, onTrailing))
        .or(
            () ->
                CompressedInput.of(head)
                    .map(
                        format ->
                            new Coder(
                                format.name(), (in, out) -> format.expand(in, out, onTrailing))))
        .orElseThrow(
            () ->
                Failure.usage(
                    head.length == 0
                        ? "'" + file + "' is empty, so there is nothing to expand"
                        : "no codec recognises '"
                            + file
                            + "'; if it is compressed, name one with -a"));
  }

  private static Coder expander(Provider<CompressionAlgorithm> codec, Runnable onTrailing) {
    return Coder.of(
        codec,
        (in, out) -> {
          if (codec.algorithm() instanceof JdkDeflate gzip) {
            gzip.expand(in, out, onTrailing);
          } else {
            codec.algorithm().expand(in, out);
          }
        });
  }
}
