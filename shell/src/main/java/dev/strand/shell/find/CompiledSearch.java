package dev.strand.shell.find;

import dev.strand.shell.corpus.encoding.PatternEvidence;
import dev.strand.shell.host.Provider;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A query, compiled by the algorithm that took it. */
public final class CompiledSearch {
  final Provider<?> provider;
  final WindowMatcher matcher;
  final PatternEvidence evidence;

  /** The same query in each other Unicode normal form in which it differs. */
  final Map<Normalizer.Form, WindowMatcher> otherForms;

  /** The patterns as given, if they came as a list. */
  final @Nullable List<byte[]> listed;

  /** A name, which may be empty, for each capture group that is to be reported. */
  final List<String> groupNames;

  public CompiledSearch(
      Provider<?> provider,
      WindowMatcher matcher,
      PatternEvidence evidence,
      Map<Normalizer.Form, WindowMatcher> otherForms,
      @Nullable List<byte[]> listed,
      List<String> groupNames) {
    this.provider = provider;
    this.matcher = matcher;
    this.evidence = evidence;
    this.otherForms = otherForms;
    this.listed = listed;
    this.groupNames = groupNames;
  }

  /** Returns how many bytes a match may have, in any form. */
  int reach() {
    int reach = matcher.reach();
    for (WindowMatcher other : otherForms.values()) {
      reach = Math.max(reach, other.reach());
    }
    return reach;
  }
}
