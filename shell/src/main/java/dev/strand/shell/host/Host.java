package dev.strand.shell.host;

import dev.strand.api.Algorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.Product;
import dev.strand.shell.base.Scratch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.launch.Framework;

/** A running Felix. The API comes from the shell's class path, so both see the same interfaces. */
public final class Host implements AutoCloseable {
  private static final String API = Algorithm.class.getPackageName();

  /** Felix's cache cannot be shared between processes. */
  private final Scratch cache = new Scratch();

  private final Framework framework;
  private final BundleSet bundles;

  /**
   * Starts the framework and the bundles.
   *
   * @param baselines what the shell itself registers, under each family's interface
   */
  public Host(
      BundleSet bundles, Map<Class<?>, List<? extends Algorithm>> baselines, Feedback feedback) {
    this(bundles, baselines, feedback, null);
  }

  /** With a hook, every class passes through it, and bundles may import the hook's package. */
  public Host(
      BundleSet bundles,
      Map<Class<?>, List<? extends Algorithm>> baselines,
      Feedback feedback,
      @Nullable WeavingHook hook) {
    this.bundles = bundles;
    String vector = VectorModule.load().isEmpty() ? "," + VectorModule.NAME : "";
    String hooks = hook == null ? "" : "," + hook.getClass().getPackageName();
    framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    cache.folder().toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    API + ";version=1.0.0" + vector + hooks,
                    "felix.service.urlhandlers",
                    "false",
                    "felix.cache.locking",
                    "false",
                    "felix.log.level",
                    "0"));
    try {
      framework.start();
    } catch (BundleException e) {
      throw Failure.usage("cannot start the OSGi framework: " + e.getMessage(), e);
    }
    BundleContext context = framework.getBundleContext();
    if (hook != null) {
      context.registerService(WeavingHook.class, hook, null);
    }
    baselines.forEach(
        (type, algorithms) -> algorithms.forEach(algorithm -> register(context, type, algorithm)));
    for (String jar : bundles.jars()) {
      try {
        context.installBundle("reference:" + Path.of(jar).toUri()).start();
      } catch (BundleException e) {
        feedback.warn("skipped the bundle " + jar + ": " + e.getMessage());
      }
    }
  }

  @SuppressWarnings("JdkObsolete") // OSGi takes service properties as a Dictionary.
  private static void register(BundleContext context, Class<?> type, Algorithm baseline) {
    context.registerService(
        type.getName(), baseline, new Hashtable<>(Map.of(Constants.SERVICE_RANKING, -1)));
  }

  /** Returns what a worker process must start to provide what this host provides. */
  public BundleSet bundles() {
    return bundles;
  }

  /** Returns the algorithms registered at this moment, in the order of their bundles. */
  public List<Provider<?>> providers() {
    BundleContext context = framework.getBundleContext();
    ServiceReference<?>[] references;
    try {
      references = context.getServiceReferences((String) null, "(objectClass=" + API + ".*)");
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    Arrays.sort(references, Comparator.comparing(r -> (Long) r.getProperty(Constants.SERVICE_ID)));
    List<Provider<?>> providers = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int i = references.length - 1; i >= 0; i--) {
      Algorithm algorithm = (Algorithm) context.getService(references[i]);
      Bundle bundle = references[i].getBundle();
      boolean shell = bundle.getBundleId() == 0;
      providers.add(
          new Provider<>(
              algorithm.name(),
              shell ? "shell" : bundle.getSymbolicName().replaceFirst("^dev\\.strand\\.", ""),
              shell ? Product.version() : bundle.getVersion().toString(),
              references[i].getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking
                  ? ranking
                  : algorithm.ranking(),
              !taken.add(algorithm.name()),
              algorithm));
    }
    Collections.reverse(providers);
    return providers;
  }

  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(1000);
    } catch (BundleException e) {
      throw Failure.usage("cannot stop the OSGi framework: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      cache.close();
    }
  }
}
