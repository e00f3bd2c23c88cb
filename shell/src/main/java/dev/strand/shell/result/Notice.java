package dev.strand.shell.result;

/** The result of a command that changes something and has only that to say. */
public record Notice(String message) implements Result {
  @Override
  public void present(Page page) {
    page.field("message", message);
    page.text(message);
  }
}
