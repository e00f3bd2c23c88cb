package dev.strand.shell.trace.instrument;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/** Rewrites each class of each bundle as the framework loads it. */
final class Weaver implements WeavingHook {
  private final Map<ClassLoader, Callees> callees = new ConcurrentHashMap<>();
  private final List<Skipped> skipped = new CopyOnWriteArrayList<>();

  /** A class that runs as it is, so that its reads go unseen. */
  record Skipped(ClassLoader loader, String reason) {}

  @Override
  public void weave(WovenClass woven) {
    ClassLoader loader = woven.getBundleWiring().getClassLoader();
    try {
      Callees known = callees.computeIfAbsent(loader, l -> new Callees(n -> classFile(l, n)));
      woven.setBytes(Rewriter.rewrite(woven.getBytes(), known));
      woven.getDynamicImports().add(Probe.class.getPackageName());
    } catch (RuntimeException e) {
      // A method may outgrow the class file's limit.
      String reason = woven.getClassName() + " cannot be rewritten: " + e.getMessage();
      skipped.add(new Skipped(loader, reason));
    }
  }

  List<Skipped> skipped() {
    return List.copyOf(skipped);
  }

  private static byte @Nullable [] classFile(ClassLoader loader, String name) {
    URL place = loader.getResource(name + ".class");
    if (place == null || !place.getProtocol().equals("bundle")) {
      return null;
    }
    try (InputStream in = place.openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
