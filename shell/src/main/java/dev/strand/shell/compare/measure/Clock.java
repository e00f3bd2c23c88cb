package dev.strand.shell.compare.measure;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/** The two times that measuring reads, both in nanoseconds from an arbitrary origin. */
interface Clock {
  long now();

  /** Returns the time that the JIT has spent compiling. */
  long compiling();

  static Clock system() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return new Clock() {
      @Override
      public long now() {
        return System.nanoTime();
      }

      @Override
      public long compiling() {
        return compiler == null ? 0 : 1_000_000 * compiler.getTotalCompilationTime();
      }
    };
  }
}
