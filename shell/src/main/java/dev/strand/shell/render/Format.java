package dev.strand.shell.render;

import dev.strand.shell.base.OutputFailure;
import dev.strand.shell.result.Result;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;

/** The output formats. */
public enum Format {
  TABLE,
  JSON,
  CSV,
  MARKDOWN;

  /**
   * Writes a result. If presenting it fails part of the way, what was written stays well formed.
   *
   * @param all whether to show every row on a terminal too
   */
  public void render(Result result, OutputStream stream, Screen screen, boolean all) {
    render(result, stream, screen, all, () -> true);
  }

  /** Writes a result, with a {@code pager} to answer its {@link Page#pause}. */
  public void render(
      Result result, OutputStream stream, Screen screen, boolean all, BooleanSupplier pager) {
    Output out = new Output(stream);
    Document page =
        switch (this) {
          case TABLE -> new TextPage(out, screen, all, pager);
          case JSON -> new JsonPage(out);
          case CSV -> new CsvPage(out);
          case MARKDOWN -> new MarkdownPage(out);
        };
    try {
      result.present(page);
      page.finish();
    } catch (OutputFailure e) {
      throw e;
    } catch (RuntimeException | Error e) {
      page.abandon(String.valueOf(e.getMessage()));
      out.flush();
      throw e;
    }
    out.flush();
  }
}
