package dev.strand.shell.trace.instrument;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Tells which calls could pass the input to code that is not instrumented. It reads class files,
 * and loads none.
 */
final class Callees {
  /** The types under which a byte array, or a buffer around one, can be passed. */
  private static final Pattern CARRIER =
      Pattern.compile(
          "\\[+B|\\[*Ljava/(lang/(Object|Comparable)|nio/(Byte)?Buffer|io/Serializable);");

  private final Function<String, byte @Nullable []> classFiles;
  private final Map<String, Optional<ClassNode>> parsed = new ConcurrentHashMap<>();

  /** {@code classFiles} gives the file of a class that gets rewritten, and null for any other. */
  Callees(Function<String, byte @Nullable []> classFiles) {
    this.classFiles = classFiles;
  }

  boolean mayHideReads(String owner, String name, String descriptor) {
    boolean carries =
        owner.equals("[B")
            || owner.equals("java/nio/ByteBuffer")
            || Stream.of(Type.getArgumentTypes(descriptor))
                .anyMatch(type -> CARRIER.matcher(type.getDescriptor()).matches());
    return carries && !rewritten(owner, name, descriptor);
  }

  /** A bundle's class may inherit the method from the JDK, or leave it to native code. */
  private boolean rewritten(String owner, String name, String descriptor) {
    // Finding a class file may load a class, and so come back here: no computeIfAbsent.
    if (!parsed.containsKey(owner)) {
      parsed.put(owner, parse(owner));
    }
    ClassNode type = requireNonNull(parsed.get(owner)).orElse(null);
    if (type == null) {
      return false;
    }
    for (MethodNode method : type.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return (method.access & Opcodes.ACC_NATIVE) == 0;
      }
    }
    return Stream.concat(Stream.of(type.superName), type.interfaces.stream())
        .anyMatch(parent -> rewritten(parent, name, descriptor));
  }

  private Optional<ClassNode> parse(String name) {
    byte[] file = name.startsWith("[") || name.startsWith("java/") ? null : classFiles.apply(name);
    if (file == null) {
      return Optional.empty();
    }
    ClassNode type = new ClassNode();
    new ClassReader(file).accept(type, ClassReader.SKIP_CODE);
    return Optional.of(type);
  }
}
