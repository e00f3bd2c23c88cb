package dev.strand.regex.meta;

import java.util.List;

/**
 * Picks the strategy that has lately been cheapest, since how rare a literal is depends on the
 * text, and how fast it is found on whether the vector code is warm. Costs are counted, not timed.
 * What it learns lasts from one text to the next.
 */
public final class StrategySelector {
  /** The strategy is chosen anew each time this much has been spent. */
  public static final double STRETCH = 16_000;

  /** A strategy is tried again once the others have spent this many times its last stretch. */
  private static final int PATIENCE = 64;

  /**
   * The weight left to earlier stretches, so that one costly stretch does not rule a strategy out.
   */
  private static final double MEMORY = 7 / 8.0;

  private final Account[] accounts;
  private final double stretch;
  private Account current;
  private double clock;

  // Of the stretch under way.
  private double work;
  private long covered;

  /** Begins with the first strategy. */
  public StrategySelector(List<Strategy> strategies, double stretch) {
    this.stretch = stretch;
    accounts = new Account[strategies.size()];
    for (int i = 0; i < accounts.length; i++) {
      accounts[i] = new Account(strategies.get(i));
    }
    current = accounts[0];
  }

  Strategy strategy() {
    return current.strategy;
  }

  /**
   * Returns the strategy that has cost least so far, which a brief trial of another does not
   * change.
   */
  Strategy favourite() {
    Account best = accounts[0];
    for (Account account : accounts) {
      best = account.covered > 0 && account.cost() < best.cost() ? account : best;
    }
    return best.strategy;
  }

  /** Returns how many bytes the strategy's prefilter covers in one stretch if it finds nothing. */
  int window() {
    return current.window;
  }

  /** Tells whether so much work should be noted now, since it may change the strategy. */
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
    final Strategy strategy;
    double byteCost;
    int window;
    double work;
    double covered;
    double retryAt;

    Account(Strategy strategy) {
      this.strategy = strategy;
      askByteCost();
    }

    void askByteCost() {
      byteCost = strategy.byteCost();
      window = byteCost > 0 ? (int) (stretch / byteCost) + 1 : 0;
    }

    double cost() {
      return byteCost + work / (covered + 1);
    }

    double expectedCost() {
      return clock >= retryAt ? byteCost + strategy.leastWork() : cost();
    }
  }
}
