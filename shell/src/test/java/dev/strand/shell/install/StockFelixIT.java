package dev.strand.shell.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Algorithm;
import dev.strand.shell.Shell;
import dev.strand.shell.host.BundleSet;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** Each plugin needs nothing of the shell: only the api, with OSGi or without. */
class StockFelixIT {
  private static final Path API = ApiJars.holding(Algorithm.class);

  static List<String> plugins() {
    return BundleSet.in(Shell.PRODUCT.resolve("bundles")).jars();
  }

  @ParameterizedTest
  @MethodSource("plugins")
  void aPluginRegistersWhatItsPlainJarLists(String jar, @TempDir Path cache) throws Exception {
    List<Object> listed = new ArrayList<>();
    URL[] urls = {API.toUri().toURL(), Path.of(jar).toUri().toURL()};
    try (URLClassLoader plain = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = plain.loadClass(Algorithm.class.getName());
      for (Object algorithm : ServiceLoader.load(type, plain)) {
        listed.add(type.getMethod("name").invoke(algorithm));
      }
    }

    Framework felix =
        new FrameworkFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, cache.toString()));
    felix.start();
    try {
      BundleContext context = felix.getBundleContext();
      Bundle api = context.installBundle(API.toUri().toString());
      Bundle plugin = context.installBundle(Path.of(jar).toUri().toString());
      plugin.start();
      List<Object> registered = new ArrayList<>();
      for (ServiceReference<?> reference : plugin.getRegisteredServices()) {
        Object service = context.getService(reference);
        String name = ((String[]) reference.getProperty(Constants.OBJECTCLASS))[0];
        Class<?> family = api.loadClass(name);
        assertThat(FrameworkUtil.getBundle(family)).isEqualTo(api);
        registered.add(family.getMethod("name").invoke(service));
        if (name.endsWith(".SearchAlgorithm")) {
          assertThat(starts(api, family, service)).containsExactly(0, 1, 4);
        }
      }
      assertThat(registered).isNotEmpty().containsExactlyInAnyOrderElementsOf(listed);
    } finally {
      felix.stop();
      felix.waitForStop(10_000);
    }
  }

  /** The bundle's interfaces are not this class's, so it is called by reflection. */
  private static List<Integer> starts(Bundle api, Class<?> family, Object search) throws Exception {
    List<Integer> starts = new ArrayList<>();
    Class<?> sinkType = api.loadClass("dev.strand.api.MatchSink");
    Object sink =
        Proxy.newProxyInstance(
            sinkType.getClassLoader(),
            new Class<?>[] {sinkType},
            (proxy, method, match) -> starts.add((Integer) match[0]));
    Object finder = family.getMethod("compile", byte[].class).invoke(search, "aa".getBytes(UTF_8));
    api.loadClass("dev.strand.api.Finder")
        .getMethod("find", byte[].class, int.class, int.class, sinkType)
        .invoke(finder, "aaabaa".getBytes(UTF_8), 0, 6, sink);
    return starts;
  }
}
