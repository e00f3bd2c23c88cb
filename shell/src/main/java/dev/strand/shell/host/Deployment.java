package dev.strand.shell.host;

import dev.strand.shell.host.BundleSet.Member;
import dev.strand.shell.host.BundleState.Condition;
import dev.strand.shell.host.Services.Offer;
import dev.strand.shell.host.spi.Registrar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** One jar's life in the framework, and what went wrong with it. */
final class Deployment {
  static final int TIMEOUT_SECONDS = 10;

  private final Member member;
  private final BundleContext host;
  private final Components components;
  private @Nullable Bundle bundle;
  private Condition condition = Condition.STOPPED;
  private String problem = "";

  /** Its code never returned, and holds the framework's lock on the bundle for good. */
  private boolean stuck;

  Deployment(Member member, BundleContext host, Components components) {
    this.member = member;
    this.host = host;
    this.components = components;
    if (!member.builtIn() && Headers.ofOrNone(Path.of(member.jar())).extendsFramework()) {
      fail(
          Condition.UNRESOLVED,
          "it is a fragment of the system bundle, which a running framework cannot remove again;"
              + " make it an ordinary bundle, with no Fragment-Host");
      return;
    }
    // Felix would overwrite this file, which makes ext4 flush it. Only a restart would read it.
    host.getDataFile("bundle.id").delete();
    try {
      bundle = host.installBundle("reference:" + Path.of(member.jar()).toUri());
    } catch (BundleException e) {
      String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      fail(Condition.DAMAGED, "it is not a valid bundle: " + reason);
    }
  }

  /** Returns the bundle, if the framework can still act on it. */
  Optional<Bundle> bundle() {
    return stuck ? Optional.empty() : Optional.ofNullable(bundle);
  }

  boolean exports() {
    return !exported().isEmpty();
  }

  /** Returns true if a library that arrives later could change how this bundle is wired. */
  boolean hasOptionalImports() {
    return !member.builtIn() && header(Constants.IMPORT_PACKAGE).contains("optional");
  }

  /** Returns true if it may hold providers for another bundle's {@code ServiceLoader}. */
  boolean mayListProviders() {
    return !header(Constants.BUNDLE_CLASSPATH).isEmpty()
        || bundle().map(target -> target.getEntryPaths(Services.LISTS)).stream()
            .flatMap(lists -> Collections.list(lists).stream())
            .anyMatch(list -> !list.startsWith(Services.LISTS + Services.API));
  }

  /** Returns the bundles that hold one of its services. */
  List<Bundle> users() {
    List<Bundle> users = new ArrayList<>();
    ServiceReference<?>[] services = bundle().map(Bundle::getRegisteredServices).orElse(null);
    for (int i = 0; services != null && i < services.length; i++) {
      Collections.addAll(
          users, Objects.requireNonNullElse(services[i].getUsingBundles(), new Bundle[0]));
    }
    return users;
  }

  boolean failed() {
    return condition == Condition.FAILED;
  }

  /** Starts the runtime that the bundle needs, without which its importers cannot resolve. */
  void prepare() {
    try {
      if (bundle != null) {
        components.startFor(bundle);
      }
    } catch (BundleException e) {
      // Starting the bundle tries again, and reports it.
    }
  }

  /** Starts the bundle unless it runs, and returns true if that worked. */
  boolean start() {
    Bundle target = bundle().orElse(null);
    if (target == null || condition == Condition.ACTIVE) {
      return false;
    }
    Throwable thrown = runWithTimeout(() -> activate(target));
    if (stuck) {
      fail(Condition.FAILED, "it did not start within " + TIMEOUT_SECONDS + " s");
    } else if (thrown == null) {
      condition = Condition.ACTIVE;
      problem = "";
    } else if (target.getState() == Bundle.INSTALLED) {
      fail(Condition.UNRESOLVED, Diagnosis.unresolved(target, host.getBundle(), thrown));
    } else {
      stop();
      fail(Condition.FAILED, Diagnosis.failedStart(target, thrown));
    }
    return condition == Condition.ACTIVE;
  }

  private void activate(Bundle target) throws Exception {
    if (!header(Constants.FRAGMENT_HOST).isEmpty()) {
      return;
    }
    components.startFor(target);
    target.start(Bundle.START_TRANSIENT);
    if (!registersItself()) {
      Services.registerListed(target);
    }
    if (header(Constants.REQUIRE_CAPABILITY).contains(Registrar.EXTENDER)) {
      Registrar.register(target, type -> registersItself() || !type.startsWith(Services.API));
    }
    // A component is made, and a name asked for, here, where a hang is noticed.
    if (!member.builtIn()) {
      Services.offers(host, target, complaint -> {});
    }
  }

  /** A bundle stops even if its activator throws. */
  void stop() {
    bundle()
        .ifPresent(
            target -> {
              runWithTimeout(target::stop);
              fail(Condition.STOPPED, "");
            });
  }

  void uninstall() {
    bundle().ifPresent(target -> runWithTimeout(target::uninstall));
  }

  /**
   * Felix closes a bundle's jar when it is replaced. With every class loaded first, code that still
   * holds one of its objects runs on, and the classes go when the last such object does.
   */
  void loadEveryClass() {
    BundleWiring wiring = bundle().map(target -> target.adapt(BundleWiring.class)).orElse(null);
    ClassLoader loader = wiring == null ? null : wiring.getClassLoader();
    if (wiring == null || loader == null) {
      return;
    }
    for (String file : wiring.listResources("/", "*.class", BundleWiring.LISTRESOURCES_RECURSE)) {
      try {
        Class.forName(file.replaceFirst("\\.class$", "").replace('/', '.'), false, loader);
      } catch (ClassNotFoundException | LinkageError | SecurityException unusable) {
        // The bundle could not have loaded it later either.
      }
    }
  }

  List<Offer> offers(Consumer<String> complaints) {
    return bundle == null || condition != Condition.ACTIVE
        ? List.of()
        : Services.offers(host, bundle, complaints);
  }

  String version() {
    return bundle == null ? "" : bundle.getVersion().toString();
  }

  BundleState state() {
    List<String> remarks = new ArrayList<>();
    List<String> names = offers(remarks::add).stream().map(Offer::name).toList();
    if (bundle != null && condition == Condition.ACTIVE) {
      remarks.addAll(components.troubles(bundle));
      if (names.isEmpty() && header(Constants.FRAGMENT_HOST).isEmpty()) {
        boolean meantToServe =
            registersItself() && header(Constants.IMPORT_PACKAGE).contains(Services.API);
        if (!exports() || meantToServe) {
          String reason = "it provides no algorithm: " + whyEmpty(bundle, remarks);
          return new BundleState(
              member.name(), version(), Condition.EMPTY, names, reason, List.of());
        }
        remarks.add(
            "it provides no algorithm; as a library it exports " + String.join(", ", exported()));
      }
    }
    return new BundleState(member.name(), version(), condition, names, problem, remarks);
  }

  private String whyEmpty(Bundle empty, List<String> complaints) {
    String reason;
    if (!complaints.isEmpty()) {
      reason = String.join("; ", complaints);
    } else if (registersItself()) {
      reason = "it starts, but registers nothing under a family's interface of " + Services.API;
    } else {
      reason =
          "it has no Bundle-Activator, no Service-Component and no list in "
              + Services.LISTS
              + ", and exports nothing";
    }
    return Diagnosis.tooNew(empty).orElse(reason);
  }

  private List<String> exported() {
    return bundle().stream()
        .flatMap(
            target ->
                target
                    .adapt(BundleRevision.class)
                    .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                    .stream())
        .map(export -> String.valueOf(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)))
        .toList();
  }

  private boolean registersItself() {
    return !header(Constants.BUNDLE_ACTIVATOR).isEmpty() || !header(Components.HEADER).isEmpty();
  }

  private String header(String name) {
    return bundle == null ? "" : Objects.requireNonNullElse(bundle.getHeaders("").get(name), "");
  }

  private void fail(Condition newCondition, String reason) {
    condition = newCondition;
    problem = reason;
  }

  private interface Step {
    void run() throws Exception;
  }

  /** Runs a step that calls the bundle's own code, and returns what it threw. */
  private @Nullable Throwable runWithTimeout(Step step) {
    CompletableFuture<Optional<Throwable>> outcome = new CompletableFuture<>();
    Runnable attempt =
        () -> {
          try {
            step.run();
            outcome.complete(Optional.empty());
          } catch (Throwable thrown) {
            outcome.complete(Optional.of(thrown));
          }
        };
    if (member.builtIn()) {
      attempt.run();
      return outcome.join().orElse(null);
    }
    Thread thread = new Thread(attempt, "bundle " + member.name());
    thread.setDaemon(true);
    thread.start();
    try {
      return outcome.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join().orElse(null);
    } catch (CompletionException late) {
      stuck = true;
      return late;
    }
  }
}
