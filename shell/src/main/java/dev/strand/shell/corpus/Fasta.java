package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.BulkInput;
import dev.strand.shell.bytes.Lookahead;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The records of a FASTA file, one after another. As a stream it is the current one's sequence. */
final class Fasta extends BulkInput {
  /** A header, then a line of nothing but residues. */
  private static final String OPENING = "\\s*>[^\\r\\n]*[\\r\\n]+[A-Za-z*-]{4,}([\\r\\n]|\\z)";

  private static final int LONGEST_HEADER = 4096;

  private final Lookahead in;
  private final String file;
  private boolean atLineStart = true;
  private @Nullable String id;

  Fasta(InputStream text, String file) {
    this.in = new Lookahead(text);
    this.file = file;
  }

  static boolean resembles(byte[] sample) {
    int length = Math.min(sample.length, LONGEST_HEADER);
    // Dropping these bytes lets a byte-order mark and UTF-16 through.
    StringBuilder start = new StringBuilder();
    for (int at = 0; at < length; at++) {
      if (sample[at] > (start.isEmpty() ? ' ' : 0)) {
        if (start.isEmpty() && sample[at] != '>') {
          return false;
        }
        start.append((char) sample[at]);
      }
    }
    return Pattern.compile(OPENING).matcher(start).lookingAt();
  }

  /** Moves to the next record, once the last has been read, and returns its identifier. */
  Optional<String> next() throws IOException {
    if (read() >= 0) {
      throw Failure.usage(
          "'" + file + "' is not FASTA: it does not start with a '>' line; leave out --fasta");
    }
    if (!more()) {
      return Optional.empty();
    }
    id = line().substring(1).strip().split("\\s", 2)[0];
    return Optional.of(id);
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = 0;
    while (count < length && (count == 0 ? more() : in.at < in.end)) {
      byte next = in.buffer[in.at];
      if (atLineStart && next == '>') {
        break;
      } else if (atLineStart && next == ';') {
        line();
      } else if (next == '>' && id != null) {
        throw Failure.usage(
            "'"
                + file
                + "' has a '>' inside a line of the record '"
                + id
                + "'; if files were joined, end each with a line end");
      } else {
        in.at++;
        atLineStart = endsLine(next) || (atLineStart && (next & 0xFF) <= ' ');
        if ((next & 0xFF) > ' ') {
          into[from + count++] = next;
        }
      }
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public int available() throws IOException {
    return in.available();
  }

  /** Consumes a line, and returns its start. */
  private String line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (more()) {
      byte next = in.buffer[in.at++];
      if (endsLine(next)) {
        break;
      } else if (line.size() < LONGEST_HEADER) {
        line.write(next);
      }
    }
    return line.toString(UTF_8);
  }

  /** A CR has no other use in FASTA. */
  private static boolean endsLine(byte symbol) {
    return symbol == '\n' || symbol == '\r';
  }

  private boolean more() throws IOException {
    return in.at < in.end || in.fill();
  }
}
