package dev.strand.shell.host.spi;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Gives calls of {@code ServiceLoader.load} another owner. Stack maps stay as they are. */
final class Redirection extends MethodVisitor {
  static final String SERVICE_LOADER = "java/util/ServiceLoader";

  private final String target;

  private Redirection(MethodVisitor next, String target) {
    super(Opcodes.ASM9, next);
    this.target = target;
  }

  static byte[] apply(byte[] classFile, Class<?> target) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor methods =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Redirection(
                super.visitMethod(access, name, descriptor, signature, exceptions),
                Type.getInternalName(target));
          }
        };
    try {
      new ClassReader(classFile).accept(methods, 0);
      return writer.toByteArray();
    } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      // It is too new or damaged, which the JVM will say. Felix drops a hook that throws.
      return classFile;
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    super.visitMethodInsn(opcode, owner(owner, name, descriptor), name, descriptor, isInterface);
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    Object[] redirected = arguments.clone();
    for (int i = 0; i < redirected.length; i++) {
      if (redirected[i] instanceof Handle method) {
        String owner = owner(method.getOwner(), method.getName(), method.getDesc());
        redirected[i] =
            new Handle(
                method.getTag(), owner, method.getName(), method.getDesc(), method.isInterface());
      }
    }
    super.visitInvokeDynamicInsn(name, descriptor, bootstrap, redirected);
  }

  /** The overload that takes a module layer first is left alone. */
  private String owner(String owner, String name, String descriptor) {
    boolean loads = name.equals("load") && descriptor.startsWith("(Ljava/lang/Class;");
    return loads && owner.equals(SERVICE_LOADER) ? target : owner;
  }
}
