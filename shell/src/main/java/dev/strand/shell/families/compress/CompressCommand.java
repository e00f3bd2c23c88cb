package dev.strand.shell.families.compress;

import dev.strand.api.CompressionAlgorithm;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.Provider;
import dev.strand.shell.session.Session;
import picocli.CommandLine.Command;

@Command(
    description = "Compress a file's own bytes.",
    footer = {
      "compress notes.txt -o notes.txt.Z",
      "compress genome.txt -o genome.pack -a alphabet-pack"
    })
public final class CompressCommand extends CodecCommand {
  @Override
  String verb() {
    return "compress";
  }

  @Override
  Coder choose(Session session, byte[] head) {
    Provider<CompressionAlgorithm> codec =
        session
            .algorithms()
            .choose(Families.withType(CompressionAlgorithm.class), algorithm.name, any -> any)
            .provider();
    return Coder.of(codec, (in, out) -> codec.algorithm().compress(in, out));
  }
}
