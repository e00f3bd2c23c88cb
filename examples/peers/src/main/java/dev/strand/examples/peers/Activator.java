package dev.strand.examples.peers;

import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.api.RegexAlgorithm;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the peers that this JVM can run. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    context.registerService(MultiSearchAlgorithm.class, new Hankcs(), null);
    context.registerService(RegexAlgorithm.class, new Re2j(), null);
    context.registerService(RegexAlgorithm.class, new Brics(), null);
    if (Runtime.version().feature() >= SafeRe.LEAST_JAVA) {
      context.registerService(RegexAlgorithm.class, new SafeRe(false), null);
      context.registerService(RegexAlgorithm.class, new SafeRe(true), null);
    }
  }

  /** The framework takes the services away by itself. */
  @Override
  public void stop(BundleContext context) {}
}
