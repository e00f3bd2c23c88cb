package dev.strand.shell.compare.measure;

/** A clock that moves only when told to, and by a fixed tick at each reading. */
public final class FakeClock implements Clock {
  private final long tick;
  private long now;
  private long compiling;

  FakeClock(long tick) {
    this.tick = tick;
  }

  public void advance(long nanos) {
    now += nanos;
  }

  /** Lets time pass as it does while a run waits for the JIT. */
  void compile(long nanos) {
    now += nanos;
    compiling += nanos;
  }

  @Override
  public long now() {
    now += tick;
    return now;
  }

  @Override
  public long compiling() {
    return compiling;
  }
}
