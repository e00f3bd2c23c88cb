package dev.strand.shell.snippet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.strand.shell.session.Foreground;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import jdk.jshell.spi.SPIResolutionException;
import org.jspecify.annotations.Nullable;

/**
 * Runs compiled snippets in this JVM. Only the user's code runs in the foreground, where Ctrl-C
 * interrupts it: an interrupt would close the compiler's jar files for good.
 */
final class Execution extends DirectExecutionControl implements ExecutionControlProvider {
  /** About how many characters of a value are shown. */
  private static final int LONGEST = 1000;

  private static final byte[] SPENT = {};
  private static final int RESERVE = (int) Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 8);

  private final SnippetLoader loader;

  /**
   * Spare memory, freed when a variable has filled the heap, so that there is room to drop that
   * variable.
   */
  private byte[] reserve = SPENT;

  private @Nullable Throwable thrown;
  private boolean agentFailed;

  Execution(SnippetLoader loader) {
    super(loader);
    this.loader = loader;
  }

  @Override
  public String name() {
    return "strand";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
    return this;
  }

  /** Returns what the latest snippet threw, once. JShell would pass on only a description. */
  Optional<Throwable> takeThrown() {
    Optional<Throwable> taken = Optional.ofNullable(thrown);
    thrown = null;
    return taken;
  }

  /**
   * Changes classes in place, so that existing objects and lambdas run the new code. If this is
   * refused, JShell loads them under new names, and resets the variables of those types.
   */
  @Override
  public void redefine(ClassBytecodes[] classes) throws NotImplementedException {
    Map<Class<?>, byte[]> changed = new HashMap<>();
    try {
      for (ClassBytecodes each : classes) {
        // An import recompiles every snippet, and changes few.
        if (!loader.has(each)) {
          changed.put(findClass(each.name()), SnippetLoader.withCheckpoints(each.bytecodes()));
        }
      }
    } catch (ClassNotFoundException | LinkageError e) {
      throw new NotImplementedException("the earlier class does not load: " + e);
    }
    if (!changed.isEmpty() && !redefineInPlace(changed)) {
      throw new NotImplementedException("the loaded class cannot change in this way");
    }
    loader.classesRedefined(classes);
  }

  private boolean redefineInPlace(Map<Class<?>, byte[]> classes) {
    if (agentFailed) {
      return false;
    } else if (ModuleLayer.boot().findModule("java.instrument").isEmpty()) {
      return doWithoutAgent("it has no java.instrument module");
    }
    try {
      return Agent.redefine(classes);
    } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
      return doWithoutAgent(String.valueOf(e.getCause() == null ? e : e.getCause()));
    }
  }

  private boolean doWithoutAgent(String reason) {
    agentFailed = true;
    warn(
        "this JVM cannot change code in place ("
            + reason
            + "), so lambdas and objects made before a redefinition keep the old code; make them"
            + " again");
    return false;
  }

  void warn(String message) {
    loader.workbench().session().feedback().warn(message);
  }

  @Override
  protected String invoke(Method snippet) throws StoppedException {
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(new PrintStream(loader.workbench().out(), true, UTF_8));
    System.setErr(new PrintStream(loader.workbench().err(), true, UTF_8));
    try {
      Object outcome = show(() -> snippet.invoke(null));
      if (outcome instanceof SPIResolutionException unresolved) {
        throw unresolved;
      } else if (outcome instanceof Throwable e) {
        thrown = e;
        throw new StoppedException();
      }
      return outcome.toString();
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  @Override
  public String varValue(String className, String name) {
    Object outcome = show(() -> field(className, name).get(null));
    return outcome instanceof Throwable ? "<" + outcome + ">" : outcome.toString();
  }

  /** Lets go of a dropped variable's value, which its class would keep until {@code /reset}. */
  void release(String className, String name) {
    try {
      Field field = field(className, name);
      if (!field.getType().isPrimitive()) {
        field.set(null, null);
      }
    } catch (ReflectiveOperationException neverLoaded) {
      // A variable whose type is still undeclared holds nothing.
    }
  }

  private Field field(String className, String name) throws ReflectiveOperationException {
    Field field = findClass(className).getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /** Returns the code's value as text, or else what it threw. */
  private Object show(Callable<@Nullable Object> code) {
    Supplier<Object> work =
        () -> {
          try {
            StringBuilder text = new StringBuilder();
            append(text, code.call(), true);
            return text.length() > LONGEST ? text.substring(0, LONGEST) + " …" : text.toString();
          } catch (InvocationTargetException e) {
            Foreground.checkpoint();
            if (e.getCause() instanceof OutOfMemoryError full) {
              throw full;
            }
            return requireNonNull(e.getCause());
          } catch (Exception e) {
            return e;
          }
        };
    try {
      if (reserve.length == 0 && freeMemory() > 3L * RESERVE) {
        reserve = new byte[RESERVE];
      }
      return loader.workbench().session().foreground().run(work);
    } catch (OutOfMemoryError e) {
      reserve = SPENT;
      return e;
    } catch (RuntimeException | Error e) {
      return e;
    }
  }

  private static long freeMemory() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /** Writes a value as jshell does, but stops early: the value may be a whole corpus. */
  private static void append(StringBuilder text, @Nullable Object value, boolean quoted) {
    if (value instanceof String string) {
      String head = string.substring(0, Math.min(string.length(), LONGEST + 1));
      text.append(quoted ? valueString(head) : head);
    } else if (value != null && value.getClass().isArray()) {
      int length = Array.getLength(value);
      text.append(value.getClass().getSimpleName().replaceFirst("\\[]", "[" + length + "]"));
      Stream<Object> items = IntStream.range(0, length).mapToObj(i -> Array.get(value, i));
      appendAll(text.append(" { "), items.iterator(), true).append(" }");
    } else if (value instanceof Collection<?> items && items.size() > LONGEST) {
      appendAll(text.append('['), items.iterator(), false);
    } else if (value instanceof Map<?, ?> map && map.size() > LONGEST) {
      appendAll(text.append('{'), map.entrySet().iterator(), false);
    } else {
      text.append(quoted ? valueString(value) : String.valueOf(value));
    }
  }

  private static StringBuilder appendAll(StringBuilder text, Iterator<?> items, boolean quoted) {
    while (items.hasNext() && text.length() <= LONGEST) {
      append(text, items.next(), quoted);
      text.append(items.hasNext() ? ", " : "");
    }
    return text;
  }
}
