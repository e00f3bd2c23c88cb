package dev.strand.shell.trace.instrument;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Loads a rewritten copy of classes that belong to no bundle, from the shell's own class path. */
final class InstrumentingLoader extends ClassLoader {
  private final String prefix;

  /** Copies the classes whose names start with {@code prefix}, and shares all others. */
  InstrumentingLoader(String prefix) {
    super(InstrumentingLoader.class.getClassLoader());
    this.prefix = prefix.replace('.', '/');
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] original = classFile(name.replace('.', '/'));
    if (original == null) {
      return super.loadClass(name, resolve);
    }
    byte[] copy = Rewriter.rewrite(original, new Callees(this::classFile));
    return defineClass(name, copy, 0, copy.length);
  }

  private byte @Nullable [] classFile(String name) {
    if (!name.startsWith(prefix)) {
      return null;
    }
    try (InputStream in = getResourceAsStream(name + ".class")) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
