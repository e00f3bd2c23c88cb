package dev.strand.shell.trace.instrument;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.osgi.framework.BundleReference;

/** Knows which bytes the methods of the JDK and of the API read, though they are not rewritten. */
final class BulkReads {
  /** Other code that takes an array as an {@code Object} can only store it or pass it back. */
  private static final Pattern READS_ANY_OBJECT =
      Pattern.compile(
          "(Unsafe|Array|Method|Constructor|MethodHandle|VarHandle|ObjectOutput\\w*)\\..*"
              + "|(Arrays|Objects)\\.deep.*");

  /** The methods of a buffer that read nothing, and return no view that hides its array. */
  private static final Set<String> MOVES_IN_BUFFER =
      Set.of(
          ("wrap order position limit capacity remaining hasRemaining mark reset rewind flip clear"
                  + " slice duplicate hasArray array arrayOffset isDirect isReadOnly")
              .split(" "));

  private final ReadRecorder recorder;
  private final Map<String, Method> methods = new HashMap<>();

  BulkReads(ReadRecorder recorder) {
    this.recorder = recorder;
  }

  /** Records what a call read. Returns false if it had the input, and that cannot be known. */
  boolean account(Call call) {
    try {
      boolean known =
          switch (call.owner()) {
            case "[B", "java/lang/System", "java/util/Arrays" -> arrays(call);
            case "java/lang/invoke/VarHandle" -> word(call);
            case "java/nio/ByteBuffer" -> buffer(call);
            case "dev/strand/api/Utf8", "dev/strand/api/Alphabet" -> replay(call);
            default -> call.owner().startsWith("jdk/incubator/vector/") && vector(call);
          };
      return known || staysInSight(call) || !exposesInput(call);
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private boolean arrays(Call call) {
    Object subject = call.arguments().isEmpty() ? call.receiver() : call.arguments().get(0);
    if (!(subject instanceof byte[] array)) {
      return false;
    }
    switch (call.name()) {
      case "equals", "mismatch", "compare", "compareUnsigned" -> compare(call, array);
      case "clone", "copyOf", "copyOfRange" -> {
        int from = call.name().equals("copyOfRange") ? call.number(1) : 0;
        byte[] copy = (byte[]) requireNonNull(call.result());
        recorder.copy(array, from, copy, 0, Math.min(copy.length, array.length - from));
      }
      case "arraycopy" ->
          recorder.copy(array, call.number(1), call.bytes(2), call.number(3), call.number(4));
      case "hashCode" -> recorder.read(array, 0, array.length);
      default -> {
        return call.name().equals("fill");
      }
    }
    return true;
  }

  /** Counts what a loop would read: up to the first difference, and that byte too. */
  private void compare(Call call, byte[] left) {
    boolean whole = call.arguments().size() == 2;
    if (!(call.arguments().get(whole ? 1 : 3) instanceof byte[] right)) {
      return;
    }
    int leftFrom = whole ? 0 : call.number(1);
    int leftLength = whole ? left.length : call.number(2) - leftFrom;
    int rightFrom = whole ? 0 : call.number(4);
    int rightLength = whole ? right.length : call.number(5) - rightFrom;
    if (leftLength == rightLength || !call.name().equals("equals")) {
      int common = Math.min(leftLength, rightLength);
      int differs =
          Arrays.mismatch(left, leftFrom, leftFrom + common, right, rightFrom, rightFrom + common);
      recorder.compareRanges(left, leftFrom, right, rightFrom, differs < 0 ? common : differs + 1);
    }
  }

  private boolean word(Call call) {
    if (!(call.receiver() instanceof VarHandle handle
        && call.arguments().size() > 1
        && call.arguments().get(0) instanceof byte[] array
        && call.arguments().get(1) instanceof Integer index)) {
      return false;
    }
    if (!call.name().startsWith("set")) {
      recorder.read(array, index, width(Type.getType(handle.varType())));
    }
    return true;
  }

  private boolean buffer(Call call) {
    if (MOVES_IN_BUFFER.contains(call.name())) {
      return true;
    }
    if (!(call.receiver() instanceof ByteBuffer buffer
        && buffer.hasArray()
        && call.name().startsWith("get"))) {
      return false;
    }
    boolean absolute = call.descriptor().startsWith("(I");
    int next = absolute ? 1 : 0;
    byte[] target = call.arguments().size() > next ? call.bytes(next) : null;
    boolean part = call.arguments().size() > next + 1;
    int length =
        target == null
            ? width(Type.getReturnType(call.descriptor()))
            : part ? call.number(next + 2) : target.length;
    // A relative get has already moved the position.
    int from = buffer.arrayOffset() + (absolute ? call.number(0) : buffer.position() - length);
    if (target == null) {
      recorder.read(buffer.array(), from, length);
    } else {
      recorder.copy(buffer.array(), from, target, part ? call.number(next + 1) : 0, length);
    }
    return true;
  }

  /** The Vector API's module may be absent, so its types are reached by name. */
  private boolean vector(Call call) throws ReflectiveOperationException {
    boolean gathers = call.descriptor().contains("[I");
    if (!call.name().startsWith("from")
        || gathers
        || !(call.arguments().get(1) instanceof byte[] array)) {
      return call.name().startsWith("into");
    }
    int length = (Integer) ask(call.argument(0), "VectorSpecies", "vectorByteSize");
    if (!call.descriptor().contains("VectorMask")) {
      recorder.read(array, call.number(2), length);
      return true;
    }
    Object mask = call.argument(call.arguments().size() - 1);
    boolean[] lanes = (boolean[]) ask(mask, "VectorMask", "toArray");
    int width = length / lanes.length;
    for (int lane = 0, run = 0; lane <= lanes.length; lane++) {
      if (lane == lanes.length || !lanes[lane]) {
        recorder.read(array, call.number(2) + run * width, (lane - run) * width);
        run = lane + 1;
      }
    }
    return true;
  }

  private Object ask(Object target, String type, String name) throws ReflectiveOperationException {
    Method method = methods.get(name);
    if (method == null) {
      ClassLoader loader = target.getClass().getClassLoader();
      method = Class.forName("jdk.incubator.vector." + type, false, loader).getMethod(name);
      methods.put(name, method);
    }
    return method.invoke(target);
  }

  /**
   * Every bundle shares the API's classes with the shell, so they are never rewritten. But their
   * static helpers are pure: a rewritten copy, given the same arguments, reads the same bytes.
   */
  private boolean replay(Call call) throws ReflectiveOperationException {
    if (call.receiver() != null || !exposesInput(call)) {
      return false;
    }
    String key = call.owner() + call.name() + call.descriptor();
    Method method = methods.get(key);
    if (method == null) {
      ClassLoader loader = new InstrumentingLoader(call.owner());
      Class<?>[] parameters =
          MethodType.fromMethodDescriptorString(call.descriptor(), loader).parameterArray();
      method = loader.loadClass(call.owner().replace('/', '.')).getMethod(call.name(), parameters);
      methods.put(key, method);
    }
    method.invoke(null, call.arguments().toArray());
    return true;
  }

  /** A call through an interface of the API, such as a finder's, may end in rewritten code. */
  private static boolean staysInSight(Call call) {
    if (call.receiver() == null || !call.owner().startsWith("dev/strand/api/")) {
      return false;
    }
    ClassLoader loader = call.receiver().getClass().getClassLoader();
    return loader instanceof BundleReference || loader instanceof InstrumentingLoader;
  }

  private boolean exposesInput(Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Object argument = call.arguments().get(i);
      if (holdsInput(argument) && (argument instanceof ByteBuffer || mayRead(call, i))) {
        return true;
      }
    }
    return call.receiver() instanceof ByteBuffer buffer && holdsInput(buffer);
  }

  private static boolean mayRead(Call call, int parameter) {
    return Type.getArgumentTypes(call.descriptor())[parameter].getDescriptor().endsWith("[B")
        || READS_ANY_OBJECT.matcher(call.describe()).matches();
  }

  @SuppressWarnings("ByteBufferBackingArray") // Any part of the array will do.
  private boolean holdsInput(@Nullable Object value) {
    if (value instanceof Object[] values) {
      // One level only, since an array may hold itself.
      return Stream.of(values).anyMatch(each -> !(each instanceof Object[]) && holdsInput(each));
    } else if (value instanceof ByteBuffer buffer) {
      return buffer.hasArray() && recorder.holdsCounted(buffer.array());
    }
    return value instanceof byte[] array && recorder.holdsCounted(array);
  }

  private static int width(Type primitive) {
    return switch (primitive.getSort()) {
      case Type.BYTE -> 1;
      case Type.SHORT, Type.CHAR -> 2;
      default -> Integer.BYTES * primitive.getSize();
    };
  }
}
