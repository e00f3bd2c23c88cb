package dev.strand.shell.families.search;

import dev.strand.api.Algorithm;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.shell.bytes.FoldedText;
import dev.strand.shell.corpus.encoding.PatternEvidence;
import dev.strand.shell.family.Families;
import dev.strand.shell.family.Family;
import dev.strand.shell.find.CompiledSearch;
import dev.strand.shell.find.NormalForms;
import dev.strand.shell.find.WindowMatcher;
import dev.strand.shell.host.Provider;
import dev.strand.shell.session.Algorithms;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A request for fixed patterns, none of them empty.
 *
 * @param listed true if they came as a list, which is work for the family multi
 */
public record LiteralRequest(
    List<byte[]> patterns, boolean listed, boolean ignoreCase, boolean noOverlap) {
  /** Compiles this with the named algorithm, or else the one in use, for about so much text. */
  public CompiledSearch compile(Algorithms algorithms, @Nullable String name, long bytes) {
    return listed
        ? compile(algorithms, Families.MULTI, name, bytes, MultiSearchAlgorithm::compile)
        : compile(algorithms, Families.SEARCH, name, bytes, (a, one) -> a.compile(one.get(0)));
  }

  private <A extends Algorithm> CompiledSearch compile(
      Algorithms algorithms,
      Family<A> family,
      @Nullable String name,
      long bytes,
      BiFunction<A, List<byte[]>, Finder> compiler) {
    Algorithms.Chosen<A, WindowMatcher> chosen =
        algorithms.choose(family, name, bytes, algorithm -> query(algorithm, patterns, compiler));
    Provider<A> provider = chosen.provider();
    Map<Normalizer.Form, WindowMatcher> otherForms =
        provider.guard(
            () -> NormalForms.of(patterns, other -> query(provider.algorithm(), other, compiler)));
    return new CompiledSearch(
        provider,
        chosen.value(),
        PatternEvidence.literals(patterns),
        otherForms,
        listed ? patterns : null,
        List.of());
  }

  private <A> WindowMatcher query(
      A algorithm, List<byte[]> spelled, BiFunction<A, List<byte[]>, Finder> compiler) {
    if (!ignoreCase) {
      return new LiteralMatcher(compiler.apply(algorithm, spelled), spelled, 1, noOverlap);
    }
    List<byte[]> folded = spelled.stream().map(FoldedText::of).toList();
    Finder finder = FoldedText.around(compiler.apply(algorithm, folded), folded);
    return new LiteralMatcher(finder, folded, FoldedText.SHRINKAGE, noOverlap);
  }
}
