package dev.strand.shell.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.DeclinedException;
import dev.strand.shell.base.TemporaryFolder;
import dev.strand.shell.base.Units;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.Diagnosis;
import dev.strand.shell.host.Host;
import dev.strand.shell.worker.Fault.Kind;
import dev.strand.shell.worker.MessagePipe.Reply;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.PatternSyntaxException;

/** The worker JVM. It lives as long as the pipe from the shell is open, and no longer. */
final class WorkerMain {
  private final MessagePipe pipe;
  private final WorkerContext context;

  /** Given up when the heap is full, so that there is room to say so. */
  private byte[] reserve = new byte[1 << 20];

  private WorkerMain(MessagePipe pipe, WorkerContext context) {
    this.pipe = pipe;
    this.context = context;
  }

  /** The one argument is the worker's own temporary folder. */
  public static void main(String[] arguments) throws IOException {
    MessagePipe pipe = new MessagePipe(System.in, new FileOutputStream(FileDescriptor.out));
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.setErr(System.out);
    Locale.setDefault(Locale.ROOT);
    pipe.send(new MessagePipe.Hello());
    BundleSet bundles = (BundleSet) pipe.receive();
    // Bundles start on the tasks' thread, as an activator may hang just as an algorithm may.
    ExecutorService runner = Executors.newSingleThreadExecutor();
    CompletableFuture<WorkerMain> started =
        CompletableFuture.supplyAsync(() -> start(pipe, bundles), runner);
    try {
      while (true) {
        if (pipe.receive() instanceof Task<?> task) {
          runner.execute(() -> started.join().run(task));
        } else if (started.isDone()) {
          started.join().answerProbe();
        }
      }
    } finally {
      end(Path.of(arguments[0]));
    }
  }

  /** It halts even if an algorithm has left no memory to clean up with. */
  private static void end(Path scratch) {
    try {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      TemporaryFolder.delete(scratch);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static WorkerMain start(MessagePipe pipe, BundleSet bundles) {
    // The shell has already shown any warning about these bundles.
    Host host = new Host(bundles, Families.baselines(), warning -> {});
    WorkerMain worker = new WorkerMain(pipe, new WorkerContext(host));
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> worker.fail(Kind.ERROR, "called System.exit", true)));
    worker.send(new Reply(true, null, false));
    return worker;
  }

  private void run(Task<?> task) {
    try {
      context.step(() -> "");
      send(new Reply(task.run(context), null, false));
    } catch (DeclinedException e) {
      fail(Kind.DECLINED, String.valueOf(e.getMessage()), false);
    } catch (PatternSyntaxException e) {
      fail(Kind.BAD_SYNTAX, e.getDescription(), false);
    } catch (OutOfMemoryError e) {
      reserve = new byte[0];
      String heap = Units.size((double) Runtime.getRuntime().maxMemory());
      fail(Kind.ERROR, "ran out of memory in a heap of " + heap + " (see --heap)", true);
    } catch (IOException | RuntimeException | Error e) {
      fail(Kind.ERROR, Diagnosis.thrown(e), false);
    } finally {
      java.lang.ref.Reference.reachabilityFence(reserve);
    }
  }

  private void answerProbe() {
    send(new Reply(new MessagePipe.Busy(context.doing(), context.sinceStep()), null, false));
  }

  private void fail(Kind kind, String reason, boolean last) {
    send(new Reply(null, new Fault(kind, reason, context.doing()), last));
  }

  private void send(Reply reply) {
    try {
      pipe.send(reply);
    } catch (IOException shellIsGone) {
      Runtime.getRuntime().halt(0);
    }
  }
}
