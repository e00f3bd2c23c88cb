package dev.strand.regex;

import java.util.List;

/**
 * Keeps a search on the route that has lately been cheapest, for how rare a literal is depends on
 * the text. Costs are counted, not timed, so the same texts always take the same routes. What it
 * learns lasts from one text to the next.
 */
final class Router {
  /** The route is chosen anew each time this much has been spent. */
  static final double STRETCH = 16_000;

  /** A route is tried again once the others have spent this many times its last stretch. */
  private static final int PATIENCE = 64;

  /** The weight left to earlier stretches, so that one bad patch does not condemn a route. */
  private static final double MEMORY = 7 / 8.0;

  private final List<Account> accounts;
  private final double stretch;
  private Account current;
  private double clock;
  private double spent;
  private long covered;

  /** Begins with the first route. */
  Router(List<Route> routes, double stretch) {
    accounts = routes.stream().map(Account::new).toList();
    current = accounts.get(0);
    this.stretch = stretch;
  }

  void beginText() {
    current.route.reset();
    spent += current.route.textCost();
  }

  /** Notes the progress made and the work done beside the scan, and returns the route to take. */
  Route advance(int bytes, double work) {
    covered += bytes;
    spent += work + bytes * current.route.byteCost();
    if (spent >= stretch) {
      choose();
    }
    return current.route;
  }

  private void choose() {
    clock += spent;
    current.spent = MEMORY * current.spent + spent;
    current.covered = MEMORY * current.covered + covered;
    current.retryAt = clock + PATIENCE * spent;
    spent = 0;
    covered = 0;
    Account best = current;
    for (Account account : accounts) {
      best = account.expectedCost(clock) < best.expectedCost(clock) ? account : best;
    }
    if (best != current) {
      current = best;
      current.route.reset();
    }
  }

  private static final class Account {
    final Route route;
    double spent;
    double covered;
    double retryAt;

    Account(Route route) {
      this.route = route;
    }

    double expectedCost(double now) {
      return now >= retryAt ? route.leastCost() : spent / (covered + 1);
    }
  }
}
