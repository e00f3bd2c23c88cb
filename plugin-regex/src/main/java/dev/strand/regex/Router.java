package dev.strand.regex;

import java.util.List;

/**
 * Keeps a search on the route that has lately been cheapest, for how rare a literal is depends on
 * the text, and how fast it is found on whether the vector code is warm. Costs are counted, not
 * timed. What it learns lasts from one text to the next.
 */
final class Router {
  /** The route is chosen anew each time this much has been spent. */
  static final double STRETCH = 16_000;

  /** A route is tried again once the others have spent this many times its last stretch. */
  private static final int PATIENCE = 64;

  /** The weight left to earlier stretches, so that one bad patch does not condemn a route. */
  private static final double MEMORY = 7 / 8.0;

  private final Account[] accounts;
  private final double stretch;
  private Account current;
  private double clock;

  // Of the stretch under way.
  private double work;
  private long covered;

  /** Begins with the first route. */
  Router(List<Route> routes, double stretch) {
    this.stretch = stretch;
    accounts = new Account[routes.size()];
    for (int i = 0; i < accounts.length; i++) {
      accounts[i] = new Account(routes.get(i));
    }
    current = accounts[0];
  }

  Route route() {
    return current.route;
  }

  /**
   * Returns the route that has cost least so far, which a brief trial of another does not change.
   */
  Route favourite() {
    Account best = accounts[0];
    for (Account account : accounts) {
      best = account.covered > 0 && account.cost() < best.cost() ? account : best;
    }
    return best.route;
  }

  /** Returns how many bytes the route's prefilter covers in one stretch if it finds nothing. */
  int window() {
    return current.window;
  }

  /** Tells whether so much work should be noted now, since it may change the route. */
  boolean isDue(double unnoted) {
    return unnoted >= stretch;
  }

  /** Notes the progress made, and the work done beside the prefilter's search. */
  void advance(int bytes, double done) {
    covered += bytes;
    work += done;
    double spent = work + covered * current.byteCost;
    if (spent >= stretch) {
      choose(spent);
    }
  }

  private void choose(double spent) {
    clock += spent;
    current.work = MEMORY * current.work + work;
    current.covered = MEMORY * current.covered + covered;
    current.retryAt = clock + PATIENCE * spent;
    work = 0;
    covered = 0;
    for (Account account : accounts) {
      account.askByteCost();
    }
    for (Account account : accounts) {
      current = account.expectedCost() < current.expectedCost() ? account : current;
    }
  }

  private final class Account {
    final Route route;
    double byteCost;
    int window;
    double work;
    double covered;
    double retryAt;

    Account(Route route) {
      this.route = route;
      askByteCost();
    }

    void askByteCost() {
      byteCost = route.byteCost();
      window = byteCost > 0 ? (int) (stretch / byteCost) + 1 : 0;
    }

    double cost() {
      return byteCost + work / (covered + 1);
    }

    double expectedCost() {
      return clock >= retryAt ? byteCost + route.leastWork() : cost();
    }
  }
}
