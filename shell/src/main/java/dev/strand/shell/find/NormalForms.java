package dev.strand.shell.find;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.DeclinedException;
import dev.strand.shell.bytes.Bytes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;

/** Spells a request in other Unicode normal forms, to explain a search that finds nothing. */
public final class NormalForms {
  /** Of a long list, so many patterns are enough to notice the trouble. */
  private static final int MOST = 1000;

  private NormalForms() {}

  /** Compiles, for each form, the texts that it changes. A form that is refused is left out. */
  public static Map<Normalizer.Form, WindowMatcher> of(
      List<byte[]> texts, Function<List<byte[]>, WindowMatcher> compiler) {
    List<String> candidates = new ArrayList<>();
    for (byte[] text : texts) {
      if (candidates.size() < MOST && Bytes.codePoints(text, 0, text.length) < text.length) {
        candidates.add(new String(text, UTF_8));
      }
    }
    if (candidates.isEmpty()) {
      return Map.of();
    }
    Map<Normalizer.Form, WindowMatcher> matchers = new LinkedHashMap<>();
    for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
      List<byte[]> changed =
          candidates.stream()
              .filter(text -> !Normalizer.isNormalized(text, form))
              .map(text -> Normalizer.normalize(text, form).getBytes(UTF_8))
              .toList();
      try {
        if (!changed.isEmpty()) {
          matchers.put(form, compiler.apply(changed));
        }
      } catch (DeclinedException | PatternSyntaxException refused) {
        // The hint is a courtesy, and no reason to fail the search.
      }
    }
    return matchers;
  }

  static String hint(Normalizer.Form form) {
    return "nothing matches as typed, but the pattern would in Unicode normal form "
        + form
        + (form == Normalizer.Form.NFD
            ? ", where an accent follows its letter as a character of its own"
            : ", where a letter and its accent are one character")
        + "; write it in that form, or convert the text";
  }
}
