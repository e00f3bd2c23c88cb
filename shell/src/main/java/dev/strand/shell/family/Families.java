package dev.strand.shell.family;

import dev.strand.api.Algorithm;
import dev.strand.api.Analysis;
import dev.strand.api.CompressionAlgorithm;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.api.RegexAlgorithm;
import dev.strand.api.SearchAlgorithm;
import dev.strand.api.SortAlgorithm;
import dev.strand.api.TrieAlgorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.families.analyze.AnalyzeFamily;
import dev.strand.shell.families.compress.CompressFamily;
import dev.strand.shell.families.regex.RegexFamily;
import dev.strand.shell.families.search.MultiFamily;
import dev.strand.shell.families.search.SearchFamily;
import dev.strand.shell.families.sort.SortFamily;
import dev.strand.shell.families.trie.TrieFamily;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The families that the shell knows. */
public final class Families {
  public static final Family<SearchAlgorithm> SEARCH = new SearchFamily();
  public static final Family<MultiSearchAlgorithm> MULTI = new MultiFamily();
  public static final Family<RegexAlgorithm> REGEX = new RegexFamily();
  public static final Family<SortAlgorithm> SORT = new SortFamily();
  public static final Family<TrieAlgorithm> TRIE = new TrieFamily();
  public static final Family<CompressionAlgorithm> COMPRESS = new CompressFamily();
  public static final Family<Analysis> ANALYZE = new AnalyzeFamily();

  public static final List<Family<?>> ALL =
      List.of(SEARCH, MULTI, REGEX, SORT, TRIE, COMPRESS, ANALYZE);

  private Families() {}

  public static List<String> names() {
    return ALL.stream().map(Family::name).toList();
  }

  public static Family<?> named(String name) {
    int index = names().indexOf(name);
    if (index < 0) {
      throw Failure.unknown("family", name, names());
    }
    return ALL.get(index);
  }

  /** Returns the first family whose interface the algorithm implements. */
  public static Family<?> of(Algorithm algorithm) {
    for (Family<?> family : ALL) {
      if (family.type().isInstance(algorithm)) {
        return family;
      }
    }
    throw Failure.usage(algorithm.getClass().getName() + " implements no family's interface");
  }

  /** Returns each family's baselines, under its interface. */
  public static Map<Class<?>, List<? extends Algorithm>> baselines() {
    Map<Class<?>, List<? extends Algorithm>> baselines = new LinkedHashMap<>();
    for (Family<?> family : ALL) {
      baselines.put(family.type(), family.baselines());
    }
    return baselines;
  }
}
