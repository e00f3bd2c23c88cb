package dev.strand.shell.install;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.aether.repository.RepositoryPolicy.CHECKSUM_POLICY_WARN;
import static org.eclipse.aether.repository.RepositoryPolicy.UPDATE_POLICY_ALWAYS;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.MavenSystemHome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Repository;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.jspecify.annotations.Nullable;

/**
 * Applies the parts of settings.xml that MIMA, which embeds the resolver, reads otherwise than
 * Maven: the repositories' order and policies, offline mode, and the profiles' properties.
 */
final class MavenSettings {
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

  private final Context maven;
  private final Settings settings;

  MavenSettings(Context maven) throws SettingsBuildingException {
    this.maven = maven;
    Properties system = new Properties();
    system.putAll(maven.contextOverrides().getSystemProperties());
    DefaultSettingsBuildingRequest request = new DefaultSettingsBuildingRequest();
    request.setSystemProperties(system);
    request.setUserSettingsFile(maven.mavenUserHome().settingsXml().toFile());
    MavenSystemHome installation = maven.mavenSystemHome();
    if (installation != null) {
      request.setGlobalSettingsFile(installation.settingsXml().toFile());
    }
    settings =
        new DefaultSettingsBuilderFactory().newInstance().build(request).getEffectiveSettings();
  }

  RepositorySystemSession session() {
    return new DefaultRepositorySystemSession(maven.repositorySystemSession())
        .setOffline(settings.isOffline())
        // MIMA puts the profiles' properties here, where they would override a dependency's own.
        .setUserProperties(Map.of());
  }

  /**
   * Returns the repositories in the order in which Maven asks them: the last active profile's
   * first, and Central at the end. Of two with one id, the one that comes first counts.
   */
  List<RemoteRepository> repositories() {
    List<String> active = maven.contextOverrides().getActiveProfileIds();
    List<Repository> declared = new ArrayList<>();
    Properties properties = new Properties();
    for (Profile profile : settings.getProfiles()) {
      if (active.contains(profile.getId())) {
        declared.addAll(0, profile.getRepositories());
        properties.putAll(profile.getProperties());
      }
    }
    Map<String, RemoteRepository> byId = new LinkedHashMap<>();
    declared.forEach(each -> byId.putIfAbsent(each.getId(), remote(each, properties)));
    byId.putIfAbsent(ContextOverrides.CENTRAL.getId(), ContextOverrides.CENTRAL);
    return maven
        .repositorySystem()
        .newResolutionRepositories(session(), new ArrayList<>(byId.values()));
  }

  private static RemoteRepository remote(Repository repository, Properties properties) {
    String url =
        PROPERTY
            .matcher(repository.getUrl())
            .replaceAll(
                use -> Matcher.quoteReplacement(properties.getProperty(use.group(1), use.group())));
    return new RemoteRepository.Builder(repository.getId(), repository.getLayout(), url)
        .setReleasePolicy(policy(repository.getReleases()))
        .setSnapshotPolicy(policy(repository.getSnapshots()))
        .build();
  }

  /** Where no update policy is stated it is that of {@code mvn -U}, so no snapshot is stale. */
  private static RepositoryPolicy policy(
      org.apache.maven.settings.@Nullable RepositoryPolicy stated) {
    return stated == null
        ? new RepositoryPolicy(true, UPDATE_POLICY_ALWAYS, CHECKSUM_POLICY_WARN)
        : new RepositoryPolicy(
            stated.isEnabled(),
            requireNonNullElse(stated.getUpdatePolicy(), UPDATE_POLICY_ALWAYS),
            requireNonNullElse(stated.getChecksumPolicy(), CHECKSUM_POLICY_WARN));
  }
}
