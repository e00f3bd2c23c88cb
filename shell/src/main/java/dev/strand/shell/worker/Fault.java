package dev.strand.shell.worker;

/** A task that gave no answer. */
public final class Fault extends Exception {
  /** Why there was no answer. */
  public enum Kind {
    DECLINED,
    BAD_SYNTAX,
    ERROR,
    TIMEOUT
  }

  private final Kind kind;
  private final String reason;
  private final String doing;

  Fault(Kind kind, String reason, String doing) {
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
    this.doing = doing;
  }

  public Kind kind() {
    return kind;
  }

  public String reason() {
    return reason;
  }

  /** Returns what the task last told {@link WorkerContext#doing}, or an empty string. */
  public String doing() {
    return doing;
  }
}
