package dev.strand.shell.snippet;

import dev.strand.shell.base.TemporaryFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * The Java agent that changes the code of loaded classes, as jshell's debugger does.
 *
 * <p>It is loaded on first need, by the call that {@code java -jar} makes for a {@code
 * Launcher-Agent-Class}. To name it in Strand's own manifest would slow every start, and to attach
 * it takes a second process and draws a warning from Java 21 on.
 */
public final class Agent {
  /** The JVM hands this to a static method, once for all sessions. */
  private static volatile @Nullable Instrumentation instrumentation;

  private Agent() {}

  /** Called by the JVM. */
  public static void agentmain(String options, Instrumentation given) {
    instrumentation = given;
  }

  /**
   * Gives all the classes their new code, or none of them.
   *
   * @return false if more than the bodies of methods has changed
   * @throws ReflectiveOperationException if this JVM does not load the agent
   */
  static boolean redefine(Map<Class<?>, byte[]> classes)
      throws ReflectiveOperationException, IOException {
    Instrumentation loaded = load();
    try {
      loaded.redefineClasses(
          classes.entrySet().stream()
              .map(each -> new ClassDefinition(each.getKey(), each.getValue()))
              .toArray(ClassDefinition[]::new));
      return true;
    } catch (UnsupportedOperationException | UnmodifiableClassException | LinkageError refused) {
      return false;
    }
  }

  private static synchronized Instrumentation load()
      throws ReflectiveOperationException, IOException {
    if (instrumentation == null) {
      Class<?> loader = Class.forName("sun.instrument.InstrumentationImpl");
      Class.forName("jdk.internal.module.Modules")
          .getMethod("addExportsToAllUnnamed", Module.class, String.class)
          .invoke(null, loader.getModule(), loader.getPackageName());
      try (TemporaryFolder scratch = new TemporaryFolder()) {
        Path jar = scratch.folder().resolve("agent.jar");
        try (OutputStream out = Files.newOutputStream(jar)) {
          new JarOutputStream(out, manifest()).close();
        }
        loader.getMethod("loadAgent", String.class).invoke(null, jar.toString());
      }
    }
    Instrumentation loaded = instrumentation;
    if (loaded == null) {
      throw new ClassNotFoundException("Strand is not on the JVM's class path");
    }
    return loaded;
  }

  private static Manifest manifest() {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Launcher-Agent-Class", Agent.class.getName());
    attributes.putValue("Can-Redefine-Classes", "true");
    return manifest;
  }
}
