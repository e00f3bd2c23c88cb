package dev.strand.shell.command;

import dev.strand.api.CompressionAlgorithm;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.Provider;
import dev.strand.shell.session.Algorithms;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import picocli.CommandLine.Command;

@Command(
    description = "Compress a file's own bytes.",
    footer = {
      "compress notes.txt -o notes.txt.Z",
      "compress genome.txt -o genome.pack -a alphabet-pack"
    })
final class CompressCommand extends CodecCommand {
  @Override
  String verb() {
    return "compress";
  }

  @Override
  Provider<CompressionAlgorithm> choose(Algorithms algorithms, byte[] head) {
    return algorithms.choose(Families.COMPRESS, algorithm.name, codec -> codec).provider();
  }

  @Override
  void code(CompressionAlgorithm codec, InputStream in, OutputStream out) throws IOException {
    codec.compress(in, out);
  }
}
