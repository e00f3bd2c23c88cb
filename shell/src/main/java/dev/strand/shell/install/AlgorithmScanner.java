package dev.strand.shell.install;

import dev.strand.shell.base.Failure;
import dev.strand.shell.host.Diagnosis;
import dev.strand.shell.host.Services;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Finds the algorithms among class files, without running or even loading them. */
final class AlgorithmScanner {
  private final Map<String, ClassNode> byName = new TreeMap<>();
  private final String shownAs;

  /** Takes a jar's files by their paths. */
  AlgorithmScanner(String shownAs, Map<String, byte[]> files) {
    this.shownAs = shownAs;
    files.forEach(
        (path, bytes) -> {
          if (path.endsWith(".class") && !path.startsWith("META-INF/")) {
            ClassNode type = read(path, bytes);
            byName.put(type.name, type);
          }
        });
  }

  private ClassNode read(String path, byte[] bytes) {
    Optional<String> tooNew = Diagnosis.tooNew(bytes);
    if (tooNew.isPresent()) {
      throw Failure.usage(shownAs + " cannot serve: " + tooNew.get());
    }
    try {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
      return type;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw Failure.usage(shownAs + " is damaged: " + path + " is not a class file", e);
    }
  }

  /** Returns the algorithms that can be made: the public ones, or else all. */
  List<String> algorithms() {
    List<ClassNode> concrete =
        byName.values().stream()
            .filter(type -> (type.access & Opcodes.ACC_ABSTRACT) == 0 && type.outerClass == null)
            .filter(type -> isAlgorithm(type.name))
            .toList();
    List<ClassNode> usable =
        concrete.stream()
            .filter(
                type -> type.methods.stream().anyMatch(m -> (m.name + m.desc).equals("<init>()V")))
            .toList();
    if (usable.isEmpty() && !concrete.isEmpty()) {
      throw Failure.usage(
          concrete.get(0).name.replace('/', '.')
              + " needs a constructor that takes no arguments, and to be static if it is nested");
    }
    List<ClassNode> open =
        usable.stream().filter(type -> (type.access & Opcodes.ACC_PUBLIC) != 0).toList();
    return (open.isEmpty() ? usable : open)
        .stream().map(type -> type.name.replace('/', '.')).toList();
  }

  private boolean isAlgorithm(@Nullable String name) {
    ClassNode type = name == null ? null : byName.get(name);
    if (type == null) {
      return name != null && Services.isFamilyType(name.replace('/', '.'));
    }
    return isAlgorithm(type.superName) || type.interfaces.stream().anyMatch(this::isAlgorithm);
  }
}
