package dev.strand.api;

import java.util.List;

/** The finder of a regex engine that can also report capture groups. */
public interface GroupFinder extends Finder {
  /** Returns a name for each capture group, from group 1 on; an unnamed group's is empty. */
  List<String> groupNames();

  /** Reports the matches that {@link #find} reports, each with its groups. */
  void findGroups(byte[] text, int from, int to, Sink sink);

  /** Receives matches with their groups. */
  @FunctionalInterface
  interface Sink {
    /**
     * Takes one match.
     *
     * @param bounds group g starts at {@code bounds[2 * g]} and ends at {@code bounds[2 * g + 1]},
     *     or both are -1 if it took no part; group 0 is the whole match. The array may be reused
     *     once this call returns.
     * @return false to stop the search
     */
    boolean accept(int[] bounds);
  }
}
