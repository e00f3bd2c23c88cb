package dev.strand.shell.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.corpus.Corpora;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * The lines of a piped script. UTF-8 is passed on as it arrives, so that another program can hold a
 * dialogue with Strand; from the first line that is not, the rest is read whole like any file.
 */
final class PipedLines implements Iterator<String> {
  /** How long a writer may pause between two lines of a statement that looks finished. */
  private static final int PAUSE_MILLIS = 50;

  private final InputStream in;
  private final Feedback feedback;
  private Iterator<String> ready = Collections.emptyIterator();

  PipedLines(InputStream in, Feedback feedback) {
    this.in = in;
    this.feedback = feedback;
  }

  @Override
  public boolean hasNext() {
    if (!ready.hasNext()) {
      ready = decode(readLine()).lines().iterator();
    }
    return ready.hasNext();
  }

  /** Like {@link #hasNext}, but gives up on a writer that is silent. */
  boolean hasNextSoon() {
    try {
      for (int waited = 0; !ready.hasNext() && in.available() == 0; waited++) {
        if (waited == PAUSE_MILLIS) {
          return false;
        }
        Thread.sleep(1);
      }
    } catch (IOException reportedWhenRead) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    return hasNext();
  }

  @Override
  public String next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.next();
  }

  private byte[] readLine() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (int b = in.read(); b >= 0; b = in.read()) {
        line.write(b);
        if (b == '\n' || b == 0) {
          break;
        }
      }
    } catch (IOException e) {
      throw Failure.usage("cannot read standard input: " + e.getMessage(), e);
    }
    return line.toByteArray();
  }

  private String decode(byte[] line) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
      return text.contains("\0") ? rest(line) : text.replaceFirst("^\uFEFF", "");
    } catch (CharacterCodingException e) {
      return rest(line);
    }
  }

  private String rest(byte[] line) {
    return new Corpora(new SequenceInputStream(new ByteArrayInputStream(line), in), feedback)
        .text("-");
  }
}
