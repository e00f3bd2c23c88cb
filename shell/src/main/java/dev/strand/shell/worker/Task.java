package dev.strand.shell.worker;

import java.io.IOException;
import java.io.Serializable;

/** Work for the worker JVM. It travels there, and its answer back, in serialized form. */
public interface Task<R extends Serializable> extends Serializable {
  R run(WorkerContext context) throws IOException;
}
