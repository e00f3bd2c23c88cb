package dev.strand.shell.families.compress;

import dev.strand.api.CompressionAlgorithm;
import dev.strand.api.DeclinedException;
import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.MeteredStreams;
import dev.strand.shell.base.Units;
import dev.strand.shell.base.UserPath;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.AlgorithmOption;
import dev.strand.shell.host.Provider;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code compress} and {@code expand} share: one stream through a codec into another. */
abstract class CodecCommand implements Action {
  /** What {@link CompressionAlgorithm#recognizes} is promised. */
  private static final int HEAD = 64;

  @Parameters(paramLabel = "FILE", description = "The input, or - for standard input.")
  String file = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The output, or - for standard output.")
  private String output = "";

  @Option(names = "--force", description = "Replace the output if it exists.")
  private boolean force;

  @Mixin AlgorithmOption algorithm = new AlgorithmOption();

  private record Done(String codec, long in, long out) {}

  /** One direction of a codec. */
  @FunctionalInterface
  interface Coding {
    void code(InputStream in, OutputStream out) throws IOException;
  }

  /** The coding that was chosen, and its name for the user. */
  record Coder(String label, Coding coding) {
    /** Runs a plugin's code under its guard, which must not take a verdict for a crash. */
    static Coder of(Provider<CompressionAlgorithm> codec, Coding coding) {
      return new Coder(
          codec.label(),
          (in, out) -> {
            Optional<Exception> trouble =
                codec.guard(
                    () -> {
                      try {
                        coding.code(in, out);
                        return Optional.empty();
                      } catch (IOException | DeclinedException e) {
                        return Optional.of(e);
                      }
                    });
            if (trouble.isPresent()) {
              throw new IOException(trouble.get().getMessage(), trouble.get());
            }
          });
    }
  }

  /** Returns "compress" or "expand". */
  abstract String verb();

  abstract Coder choose(Session session, byte[] head);

  @Override
  public Result run(Session session) {
    if (output.equals("-") || output.equals("/dev/stdout")) {
      return page -> transfer(session, page::binary);
    }
    Path target = UserPath.of(output);
    boolean taken =
        Files.isRegularFile(target) || (Files.isSymbolicLink(target) && !Files.exists(target));
    if (taken && !force) {
      throw Failure.usage("'" + output + "' exists; --force replaces it");
    }
    Done done = transfer(session, content -> AtomicFile.write(target, content));
    return page -> {
      page.field("algorithm", done.codec());
      page.field("input", file);
      page.field("output", output);
      page.field("input_bytes", done.in());
      page.field("output_bytes", done.out());
      String share =
          done.in() == 0 ? "" : " (" + Units.decimal(100.0 * done.out() / done.in()) + "%)";
      page.text(
          "%s, %s → %s, %s%s, by %s"
              .formatted(
                  file,
                  Units.size((double) done.in()),
                  output,
                  Units.size((double) done.out()),
                  share,
                  done.codec()));
    };
  }

  private Done transfer(Session session, Consumer<AtomicFile.Content> destination) {
    Path source = UserPath.of(file);
    boolean piped = file.equals("-");
    try (InputStream opened = piped ? null : Files.newInputStream(source)) {
      double size = piped ? Double.NaN : (double) Files.size(source);
      MeteredStreams.In metered =
          new MeteredStreams.In(
              opened == null ? session.corpora().standardInput() : opened,
              source,
              read ->
                  session.feedback().progress(verb() + "ing", size > 0 ? read / size : Double.NaN));
      PushbackInputStream in = new PushbackInputStream(metered, HEAD);
      byte[] head = in.readNBytes(HEAD);
      in.unread(head);
      Coder codec = choose(session, head);
      long[] written = {0};
      destination.accept(out -> written[0] = pass(codec, in, new MeteredStreams.Out(out)));
      return new Done(codec.label(), metered.count(), written[0]);
    } catch (IOException e) {
      throw Failure.file("read", source, e);
    }
  }

  /** An exception that the output did not cause is the codec's verdict on the input. */
  private long pass(Coder codec, InputStream in, MeteredStreams.Out out) throws IOException {
    try {
      codec.coding().code(in, out);
    } catch (IOException e) {
      out.throwIfFailed();
      String reason = Objects.requireNonNullElse(e.getMessage(), "it is cut short");
      throw Failure.usage(codec.label() + " cannot " + verb() + " '" + file + "': " + reason, e);
    }
    out.throwIfFailed();
    return out.count();
  }
}
