package dev.strand.shell.worker;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.TemporaryFolder;
import dev.strand.shell.base.Units;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.worker.Fault.Kind;
import dev.strand.shell.worker.MessagePipe.Reply;
import java.io.IOException;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The shell's end of a worker JVM. Once it is no longer {@link #alive}, start another. */
public final class Worker implements AutoCloseable {
  private static final Duration START_LIMIT = Duration.ofSeconds(30);
  private static final Duration PROBE_LIMIT = Duration.ofSeconds(1);

  /** A task that works in steps gets this many time limits in all. */
  private static final int MOST_LIMITS = 30;

  /**
   * A JVM lists what these hold among its arguments, so {@link #jvmOptions} passes on what suits a
   * worker. Inherited, they would bring back the rest, and the last would overrule the heap limit.
   */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private final TemporaryFolder scratch = new TemporaryFolder();
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private final Process process;
  private final MessagePipe pipe;
  private final ErrorOutput errors;
  private volatile @Nullable String startFailure;
  private boolean ready;
  private boolean closed;

  /** Starts a worker with the given bundles and heap limit, without waiting for it. */
  public Worker(BundleSet bundles, long heapBytes) {
    this(bundles, heapBytes, List.of());
  }

  /** Starts a worker whose JVM gets further options. */
  public Worker(BundleSet bundles, long heapBytes, List<String> options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions(heapBytes));
    command.add("-XX:+DisplayVMOutputToStderr");
    command.addAll(options);
    command.add("-Djava.io.tmpdir=" + scratch.folder());
    command.add("-XX:ErrorFile=" + scratch.folder().resolve("crash.log"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(WorkerMain.class.getName(), scratch.folder().toString()));
    ProcessBuilder builder = new ProcessBuilder(command);
    OPTION_VARIABLES.forEach(builder.environment()::remove);
    try {
      process = builder.start();
    } catch (IOException e) {
      scratch.close();
      throw Failure.usage("cannot start a worker JVM: " + e.getMessage(), e);
    }
    errors = new ErrorOutput(process);
    pipe = new MessagePipe(process.getInputStream(), process.getOutputStream());
    send(bundles);
    Thread reader = new Thread(this::readReplies, "worker replies");
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns the options under which a second JVM runs code as this one does. */
  public static List<String> jvmOptions(long heapBytes) {
    List<String> options = new ArrayList<>();
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (option.matches("(-XX:|-Xlog:disable|-Xss|-Xint|-D|--add-|--enable-|--sun-misc).*")
          && !option.matches("-XX:.?\\w*(ArchiveClasses|ClassList|FlightRec|VMOptionsFile).*")
          && !option.matches("-XX:\\w*((Heap|HeapRegion|New|Old)Size|RAM\\w*)=.*")
          && !option.matches("-XX:(Tier3\\w+Threshold|.*CompileThresholdScaling).*")
          && !option.matches("-D[^=]*(jmxremote|[pP]assword).*")) {
        options.add(option);
      }
    }
    options.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
    options.add("-Xmx" + heapBytes / 1024 + "k");
    return options;
  }

  /**
   * Runs a task. The time that the worker needs to start does not count.
   *
   * @throws Fault if it declines, throws, ends the JVM or runs past {@code limit} since its start
   *     or its latest {@link WorkerContext#step}
   */
  @SuppressWarnings("unchecked") // The reply to a Task<R> holds what its run method returned.
  public <R extends Serializable> R call(Task<R> task, Duration limit) throws Fault {
    if (!ready) {
      await(START_LIMIT);
      ready = true;
    }
    send(task);
    return (R) await(limit);
  }

  private Serializable await(Duration limit) throws Fault {
    Reply reply = poll(limit);
    for (int probes = 1; reply == null; probes++) {
      send(new MessagePipe.Probe());
      reply = poll(PROBE_LIMIT);
      if (reply == null) {
        throw timeout(limit, "");
      } else if (reply.value() instanceof MessagePipe.Busy busy) {
        if (busy.sinceStep().compareTo(limit) >= 0) {
          throw timeout(limit, busy.doing());
        } else if (probes == MOST_LIMITS) {
          throw timeout(limit.multipliedBy(MOST_LIMITS), "");
        }
        reply = poll(limit.minus(busy.sinceStep()));
      } else if (!reply.last()) {
        // The task ended just now, and the probe's answer must not pass for the next task's.
        poll(START_LIMIT);
      }
    }
    if (reply.last()) {
      close();
    }
    if (startFailure != null) {
      throw Failure.usage("cannot start a worker JVM: " + startFailure);
    }
    if (reply.fault() != null) {
      throw reply.fault();
    }
    return Objects.requireNonNull(reply.value());
  }

  private Fault timeout(Duration limit, String doing) {
    close();
    String what = ready ? "no answer within " : "its bundle did not start within ";
    return new Fault(Kind.TIMEOUT, what + Units.time((double) limit.toNanos()), doing);
  }

  private @Nullable Reply poll(Duration limit) {
    try {
      return replies.poll(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      throw Failure.cancelled();
    }
  }

  private void send(Serializable message) {
    try {
      pipe.send(message);
    } catch (IOException e) {
      // The worker is gone, which the reader of its replies reports. Unlike the process, its
      // handle leaves the streams open, and so the JVM's reason readable.
      process.toHandle().destroyForcibly();
    }
  }

  private void readReplies() {
    boolean started = false;
    try {
      started = pipe.receive() instanceof MessagePipe.Hello;
      while (true) {
        replies.add((Reply) pipe.receive());
      }
    } catch (IOException e) {
      process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
      String status = process.isAlive() ? "" : " with status " + process.exitValue();
      if (!started) {
        String reason = errors.text();
        startFailure = reason.isEmpty() ? "it ended" + status : reason;
      }
      replies.add(
          new Reply(null, new Fault(Kind.ERROR, "the worker JVM ended" + status, ""), true));
    }
  }

  public boolean alive() {
    return !closed;
  }

  @Override
  public void close() {
    closed = true;
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
    scratch.close();
  }
}
