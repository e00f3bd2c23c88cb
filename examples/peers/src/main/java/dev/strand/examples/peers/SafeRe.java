package dev.strand.examples.peers;

import dev.strand.api.DeclinedException;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import dev.strand.api.RegexAlgorithm;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;

/**
 * SafeRE, on either of its inputs: a String, or UTF-8 bytes.
 *
 * <p>A Java 17 compiler cannot read its classes, so it is called through constant method handles,
 * which the JIT compiler inlines as it does plain calls. One build thus serves every JDK.
 */
final class SafeRe implements RegexAlgorithm, Peer {
  static final int LEAST_JAVA = 21;

  private static final String SCANNER = "org.safere.experimental.vectorScanProvider";

  private final boolean onBytes;

  SafeRe(boolean onBytes) {
    this.onBytes = onBytes;
  }

  @Override
  public String name() {
    return onBytes ? "safere-utf8" : "safere";
  }

  @Override
  public String summary() {
    return "SafeRE, a port of RE2 with its lazy DFA, on "
        + (onBytes ? "UTF-8 bytes." : "a String.");
  }

  @Override
  public String dialect() {
    return "Java's syntax and meaning, as in jdk-regex, without backreferences or look-around.";
  }

  @Override
  public List<String> diagnostics() {
    return List.of("its scanner is " + System.getProperty(SCANNER, "swar") + "; see -D" + SCANNER);
  }

  @Override
  public PreparingFinder compile(String regex) {
    Object pattern =
        call(() -> (Object) Library.COMPILE.invokeExact((Object) regex, Library.FLAGS));
    return (bytes, from, to) ->
        onBytes ? bytes(pattern, bytes, from, to) : string(pattern, Text.utf8(bytes, from, to));
  }

  private static PreparedSearch string(Object pattern, Text text) {
    return sink -> call(() -> searchString(pattern, text, sink));
  }

  private static PreparedSearch bytes(Object pattern, byte[] bytes, int from, int to) {
    try {
      Object input =
          call(() -> (Object) Library.VALIDATED.invokeExact((Object) bytes, from, to - from));
      return sink -> call(() -> searchBytes(pattern, input, from, sink));
    } catch (IllegalArgumentException e) {
      DeclinedException declined = new DeclinedException("SafeRE takes only well-formed UTF-8");
      declined.initCause(e);
      throw declined;
    }
  }

  private static Object searchString(Object pattern, Text text, MatchSink sink) throws Throwable {
    Matches matches = new Matches(sink);
    Object matcher = (Object) Library.MATCHER.invokeExact(pattern, (Object) text.string());
    boolean wanted = true;
    while (wanted && (boolean) Library.FIND.invokeExact(matcher)) {
      int start = (int) Library.START.invokeExact(matcher);
      wanted = matches.add(text.offset(start), text.offset((int) Library.END.invokeExact(matcher)));
    }
    return matcher;
  }

  private static Object searchBytes(Object pattern, Object input, int from, MatchSink sink)
      throws Throwable {
    Matches matches = new Matches(sink);
    Object matcher = (Object) Library.UTF8_MATCHER.invokeExact(pattern, input);
    boolean wanted = true;
    while (wanted && (boolean) Library.UTF8_FIND.invokeExact(matcher)) {
      int start = (int) Library.UTF8_START.invokeExact(matcher);
      wanted = matches.add(from + start, from + (int) Library.UTF8_END.invokeExact(matcher));
    }
    return matcher;
  }

  private interface Call {
    Object run() throws Throwable;
  }

  /** A method handle may throw anything, though none of these throws a checked exception. */
  private static Object call(Call call) {
    try {
      return call.run();
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }

  /** SafeRE's methods, with Object in place of its own types. It loads on first use. */
  private static final class Library {
    /** As for jdk-regex: only LF ends a line, and (?i) folds Unicode. */
    static final int FLAGS =
        java.util.regex.Pattern.UNIX_LINES | java.util.regex.Pattern.UNICODE_CASE;

    static final MethodHandle COMPILE = method("Pattern", "compile", String.class, int.class);
    static final MethodHandle MATCHER = method("Pattern", "matcher", CharSequence.class);
    static final MethodHandle FIND = method("Matcher", "find");
    static final MethodHandle START = method("Matcher", "start");
    static final MethodHandle END = method("Matcher", "end");
    static final MethodHandle VALIDATED =
        method("Utf8Input", "validated", byte[].class, int.class, int.class);
    static final MethodHandle UTF8_MATCHER = method("Pattern", "matcher", type("Utf8Input"));
    static final MethodHandle UTF8_FIND = method("Utf8Matcher", "find");
    static final MethodHandle UTF8_START = method("Utf8Matcher", "start");
    static final MethodHandle UTF8_END = method("Utf8Matcher", "end");

    private static MethodHandle method(String owner, String name, Class<?>... parameters) {
      try {
        MethodHandle handle =
            MethodHandles.lookup().unreflect(type(owner).getMethod(name, parameters));
        return handle.asType(handle.type().erase());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("SafeRE has no " + owner + "." + name, e);
      }
    }

    private static Class<?> type(String name) {
      try {
        return Class.forName("org.safere." + name);
      } catch (ClassNotFoundException e) {
        throw new LinkageError("SafeRE has no " + name, e);
      }
    }
  }
}
