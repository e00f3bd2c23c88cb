package dev.strand.shell.corpus;

import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.BulkInput;
import java.io.IOException;
import java.io.InputStream;

/** One file or record of a {@link Source}, as a stream of the bytes that algorithms see. */
public final class Piece extends BulkInput {
  private final Origin origin;
  private final long offset;
  private final InputStream text;
  private final boolean live;
  private final long limit;
  private final Runnable onRead;
  private long length;
  private boolean endsLine = true;
  private boolean cut;

  Piece(Origin origin, long offset, InputStream text, boolean live, long limit, Runnable onRead) {
    this.origin = origin;
    this.offset = offset;
    this.text = text;
    this.live = live;
    this.limit = limit;
    this.onRead = onRead;
  }

  public Origin origin() {
    return origin;
  }

  /** Returns where this starts in the corpus. */
  public long offset() {
    return offset;
  }

  /** Returns true if the next read may have to wait for another program. */
  public boolean waiting() throws IOException {
    return live && text.available() == 0;
  }

  @Override
  public int read(byte[] into, int from, int most) throws IOException {
    Failure.throwIfCancelled();
    long room = limit - offset - length;
    if (room <= 0) {
      cut = cut || text.read() >= 0;
      return -1;
    }
    int count = text.read(into, from, (int) Math.min(most, room));
    if (count > 0) {
      length += count;
      endsLine = into[from + count - 1] == '\n';
      onRead.run();
    }
    return count;
  }

  /** Returns where the next piece starts, which is always on a line of its own. */
  long nextOffset() {
    return offset + length + (endsLine ? 0 : 1);
  }

  boolean cut() {
    return cut;
  }
}
