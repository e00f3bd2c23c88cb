package dev.strand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Algorithm;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the plugins' jars promise to those who use them as libraries. */
class PluginJarsIT {
  static List<Path> plugins() throws IOException {
    try (Stream<Path> files = Files.list(Shell.PRODUCT.resolve("bundles"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("plugins")
  void eachFamilyListsItsPartOfTheListOfAllAlgorithms(Path jar) throws Exception {
    URL api = Algorithm.class.getProtectionDomain().getCodeSource().getLocation();
    URL[] urls = {api, jar.toUri().toURL()};
    try (URLClassLoader plain = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
        JarFile file = new JarFile(jar.toFile())) {
      Class<?> algorithm = plain.loadClass(Algorithm.class.getName());
      List<Class<?>> all = listed(algorithm, plain);
      assertThat(all).isNotEmpty();

      Set<Class<?>> families = new HashSet<>();
      for (Class<?> type : all) {
        for (; type != null; type = type.getSuperclass()) {
          Stream.of(type.getInterfaces())
              .filter(algorithm::isAssignableFrom)
              .forEach(families::add);
        }
      }
      for (Class<?> family : families) {
        assertThat(listed(family, plain))
            .as("META-INF/services/%s", family.getName())
            .isEqualTo(all.stream().filter(family::isAssignableFrom).toList());
      }
      assertThat(file.stream().filter(entry -> entry.getName().matches("META-INF/services/.+")))
          .as("one list for each family, and one of all")
          .hasSize(families.size() + 1);
    }
  }

  @ParameterizedTest
  @MethodSource("plugins")
  void aPluginExportsNothingAndImportsOnlyTheApiOfStrand(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      var headers = file.getManifest().getMainAttributes();
      assertThat(headers.getValue("Export-Package")).isNull();
      assertThat(headers.getValue("Import-Package"))
          .doesNotContainPattern("dev\\.strand\\.(?!api)");
    }
  }

  private static List<Class<?>> listed(Class<?> service, ClassLoader loader) {
    return ServiceLoader.load(service, loader).stream()
        .<Class<?>>map(ServiceLoader.Provider::type)
        .toList();
  }
}
