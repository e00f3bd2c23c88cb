package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Finder;
import dev.strand.api.RegexAlgorithm;
import dev.strand.api.SearchAlgorithm;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

class RegistryTest {
  @Test
  void hybridFollowsServicesAsTheyComeAndGo(@TempDir Path cache) throws Exception {
    Framework felix =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, cache.toString()));
    felix.start();
    try {
      BundleContext context = felix.getBundleContext();
      RegexAlgorithm hybrid = (RegexAlgorithm) new RegexActivator().connect(new Hybrid(), context);
      register(context, new PlainServices.Single(), -1);
      assertUses(hybrid, "Holmes", "none");

      ServiceRegistration<?> plain = register(context, new PlainServices.Single(), 1);
      register(context, new PlainServices.Picky(), 2);
      assertUses(hybrid, "Hol", "picky-search");
      assertUses(hybrid, "Holmes", "plain-search");
      assertThat(felix.getServicesInUse()).isNullOrEmpty();

      Finder held = hybrid.compile("Holmes");
      plain.unregister();
      assertThat(Engines.spans(held, "Mr Holmes".getBytes(UTF_8))).containsExactly(3, 9);
      assertThat(HybridTest.chosen(held, "service")).containsExactly("none");
      assertUses(hybrid, "Holmes", "none");

      felix.stop();
      felix.waitForStop(10_000);
      assertUses(hybrid, "Hol", "none");
    } finally {
      felix.stop();
      felix.waitForStop(10_000);
    }
  }

  private static ServiceRegistration<?> register(
      BundleContext context, SearchAlgorithm algorithm, int ranking) {
    return context.registerService(
        SearchAlgorithm.class,
        algorithm,
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking)));
  }

  private static void assertUses(RegexAlgorithm hybrid, String word, String service) {
    Finder finder = hybrid.compile(word);
    assertThat(HybridTest.chosen(finder, "service")).containsExactly(service);
    assertThat(Engines.spans(hybrid, word, "Mr Holmes")).containsExactly(3, 3 + word.length());
  }
}
