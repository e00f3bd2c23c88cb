package dev.strand.repl;

import dev.strand.shell.result.Result;
import java.util.List;

/** A command's result, whole, however little of it the terminal showed. */
public final class Reply extends Fields {
  private final int status;

  private Reply(Capture page, int status) {
    super(page.names, page.values);
    this.status = status;
  }

  static Reply of(Result result) {
    Capture page = new Capture();
    result.present(page);
    return new Reply(page, result.status());
  }

  /** Returns the command's exit status: 0, or 1 if a check failed. */
  public int status() {
    return status;
  }

  /** Returns the number of matches of {@code search} or {@code regex}. */
  public long count() {
    return integer("count");
  }

  /** Returns the matches of {@code search} or {@code regex}; {@code --count} keeps none. */
  public List<Match> matches() {
    return rows("matches").stream().map(Match::new).toList();
  }

  /** Returns the rows of the main table, as of {@code compare} or {@code algorithms}. */
  public List<Fields> rows() {
    return rows("rows");
  }
}
