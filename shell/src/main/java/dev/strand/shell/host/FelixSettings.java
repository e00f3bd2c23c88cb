package dev.strand.shell.host;

import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.felix.framework.Logger;
import org.apache.felix.framework.util.FelixConstants;
import org.apache.felix.framework.util.Util;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** How Felix is set up: what bundles may import from the shell, and what a start does without. */
final class FelixSettings {
  /** The two roles of OSGi's Service Loader Mediator, which the shell plays itself. */
  private static final String EXTENDERS =
      "osgi.extender;osgi.extender=osgi.serviceloader.processor;version:Version=1.0,"
          + "osgi.extender;osgi.extender=osgi.serviceloader.registrar;version:Version=1.0";

  private FelixSettings() {}

  /**
   * Returns the framework's properties.
   *
   * @param shared packages of the shell that bundles may import, besides the API
   */
  static Map<String, Object> of(Path cache, List<String> shared) {
    Map<String, Object> settings = new HashMap<>();
    StringJoiner extra = new StringJoiner(",");
    extra.add(Services.API + ";version=" + Services.API_VERSION);
    shared.forEach(extra::add);
    if (VectorModule.wanted()) {
      extra.add(VectorModule.NAME);
      settings.put(Constants.FRAMEWORK_BOOTDELEGATION, VectorModule.NAME);
      settings.put(FelixConstants.BOOT_CLASSLOADERS_PROP, new ForEveryBundle());
    }
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES, osgiPackages() + "," + jdkPackages());
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, extra.toString());
    settings.put(Constants.FRAMEWORK_SYSTEMCAPABILITIES_EXTRA, EXTENDERS);
    settings.put(Constants.FRAMEWORK_STORAGE, cache.toString());
    settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    settings.put("ds.log.enabled", "false");
    settings.put("felix.service.urlhandlers", "false");
    settings.put("felix.resolver.parallelism", "1");
    settings.put("felix.cache.locking", "false");
    settings.put("felix.log.level", "0");
    return settings;
  }

  private static String osgiPackages() {
    return Util.loadDefaultProperties(new Logger()).getProperty("osgi-exports");
  }

  /**
   * Felix arrives at the same exports by default, but takes far longer: it gives each package a
   * clause of its own, and joins them by substituting a property for each module.
   */
  private static String jdkPackages() {
    StringBuilder clause = new StringBuilder();
    for (Module module : ModuleLayer.boot().modules()) {
      for (ModuleDescriptor.Exports exports : module.getDescriptor().exports()) {
        if (!exports.isQualified()) {
          clause.append(exports.source()).append(';');
        }
      }
    }
    return clause + "version=0.0.0.JavaSE_0" + Runtime.version().feature();
  }

  /** Felix looks each bundle up here, to find the class loader that gives it the JDK. */
  private static final class ForEveryBundle extends AbstractMap<Bundle, ClassLoader> {
    private final ClassLoader loader = new VectorModule.OnDemand();

    @Override
    public ClassLoader get(Object bundle) {
      return loader;
    }

    @Override
    public Set<Entry<Bundle, ClassLoader>> entrySet() {
      return Set.of();
    }
  }
}
