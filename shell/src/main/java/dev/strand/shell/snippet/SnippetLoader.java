package dev.strand.shell.snippet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.shell.session.Foreground;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import jdk.jshell.execution.LoaderDelegate;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import jdk.jshell.spi.ExecutionControl.InternalException;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Loads snippets' classes, with a check for Ctrl-C in every method and loop. */
final class SnippetLoader extends ClassLoader implements LoaderDelegate {
  private final Map<String, byte[]> compiled = new ConcurrentHashMap<>();
  private final Workbench workbench;

  SnippetLoader(Workbench workbench) {
    super(SnippetLoader.class.getClassLoader());
    this.workbench = workbench;
    setDefaultAssertionStatus(true);
  }

  Workbench workbench() {
    return workbench;
  }

  @Override
  public void load(ClassBytecodes[] classes) {
    for (ClassBytecodes each : classes) {
      compiled.put(each.name(), each.bytecodes());
    }
  }

  @Override
  public void classesRedefined(ClassBytecodes[] classes) {
    load(classes);
  }

  @Override
  public void addToClasspath(String path) throws InternalException {
    throw new InternalException("the class path of snippets is fixed");
  }

  @Override
  public Class<?> findClass(String name) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = compiled.get(name);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] checked = withCheckpoints(bytes);
      return defineClass(name, checked, 0, checked.length);
    }
  }

  static byte[] withCheckpoints(byte[] bytes) {
    return rewrite(bytes, Checkpoints::new, 0);
  }

  /** Returns true if a class differs from the one already here in its line numbers at most. */
  boolean has(ClassBytecodes other) {
    byte[] bytes = compiled.get(other.name());
    return bytes != null
        && Arrays.equals(
            rewrite(bytes, writer -> writer, ClassReader.SKIP_DEBUG),
            rewrite(other.bytecodes(), writer -> writer, ClassReader.SKIP_DEBUG));
  }

  /** Returns true if the code of one snippet's wrapper class names another's. */
  boolean refers(String from, String to) {
    Pattern name = Pattern.compile(Pattern.quote(to.replace('.', '/')) + "(?![0-9A-Z])");
    return compiled.entrySet().stream()
        .filter(each -> each.getKey().equals(from) || each.getKey().startsWith(from + "$"))
        .anyMatch(each -> name.matcher(new String(each.getValue(), ISO_8859_1)).find());
  }

  private static byte[] rewrite(byte[] bytes, UnaryOperator<ClassVisitor> change, int flags) {
    try {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(bytes).accept(change.apply(writer), flags);
      return writer.toByteArray();
    } catch (IllegalArgumentException | IndexOutOfBoundsException tooNewOrTooLarge) {
      return bytes;
    }
  }

  /** The added call touches neither stack nor locals, so the frames stay valid. */
  private static final class Checkpoints extends ClassVisitor {
    Checkpoints(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new MethodVisitor(
          api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
        private final Set<Label> passed = new HashSet<>();

        @Override
        public void visitCode() {
          super.visitCode();
          // A class whose initialiser is cut short can never be used again.
          if (!name.equals("<clinit>")) {
            check();
          }
        }

        @Override
        public void visitLabel(Label label) {
          passed.add(label);
          super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
          if (passed.contains(target)) {
            check();
          }
          super.visitJumpInsn(opcode, target);
        }

        private void check() {
          String owner = Type.getInternalName(Foreground.class);
          super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "checkpoint", "()V", false);
        }
      };
    }
  }
}
