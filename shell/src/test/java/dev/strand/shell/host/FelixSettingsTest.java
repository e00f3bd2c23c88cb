package dev.strand.shell.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

class FelixSettingsTest {
  private static List<String> exports(Map<String, Object> settings) throws Exception {
    Framework framework = new FrameworkFactory().newFramework(settings);
    framework.init();
    try {
      return framework
          .adapt(BundleRevision.class)
          .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
          .stream()
          .map(FelixSettingsTest::describe)
          .toList();
    } finally {
      framework.stop();
      framework.waitForStop(10_000);
    }
  }

  private static String describe(BundleCapability export) {
    Map<String, Object> values = export.getAttributes();
    return values.get(export.getNamespace()) + " " + values.get("version") + export.getDirectives();
  }

  @Test
  void bundlesMayImportWhatFelixExportsByDefault(@TempDir Path cache) throws Exception {
    Map<String, Object> ours = FelixSettings.of(cache, List.of());
    Map<String, Object> stock = new HashMap<>(ours);
    stock.remove(Constants.FRAMEWORK_SYSTEMPACKAGES);

    assertThat(exports(ours))
        .anyMatch(export -> export.contains("javax.xml.parsers"))
        .containsExactlyInAnyOrderElementsOf(exports(stock));
  }
}
