import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * A build step: copies a jar, and gives its Java 5 classes the stack maps and version of Java 6.
 *
 * <p>A class-data archive cannot hold older classes in verified form, so the JVM would verify them
 * at every start. The instructions stay as they are.
 */
final class AddStackMaps {
  private AddStackMaps() {}

  /** Takes pairs: a class on the class path, whose jar is read, and the jar to write. */
  public static void main(String[] arguments) throws Exception {
    for (int i = 0; i < arguments.length; i += 2) {
      URL jar = Class.forName(arguments[i]).getProtectionDomain().getCodeSource().getLocation();
      copy(new File(jar.toURI()), Path.of(arguments[i + 1]));
    }
  }

  private static void copy(File from, Path to) throws IOException {
    try (ZipFile in = new ZipFile(from);
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(to))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        byte[] content = in.getInputStream(entry).readAllBytes();
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(entry.getTimeLocal());
        out.putNextEntry(copy);
        out.write(entry.getName().endsWith(".class") ? withStackMaps(content) : content);
      }
    }
  }

  private static byte[] withStackMaps(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    if (type.version != Opcodes.V1_5) {
      return classFile;
    }
    type.version = Opcodes.V1_6;
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.accept(writer);
    return writer.toByteArray();
  }
}
