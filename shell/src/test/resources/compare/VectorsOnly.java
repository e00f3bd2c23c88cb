package p;

import dev.strand.api.*;
import org.osgi.framework.*;

/** The algorithm simd, except that a checked or timed run fails unless it is on vectors. */
public class VectorsOnly implements SearchAlgorithm {
  public String name() {
    return "vectors-only";
  }

  public void warmUp(long bytes) {
    simd().warmUp(bytes);
  }

  public Finder compile(byte[] pattern) {
    Finder finder = simd().compile(pattern);
    return new Finder() {
      public void find(byte[] text, int from, int to, MatchSink sink) {
        prepare(text, from, to).run(sink);
      }

      public PreparedSearch prepare(byte[] text, int from, int to) {
        PreparedSearch search = finder.prepare(text, from, to);
        return sink -> {
          if (finder.simd().bits() == 0) {
            throw new IllegalStateException(finder.simd().reason());
          }
          search.run(sink);
        };
      }
    };
  }

  private static SearchAlgorithm simd() {
    BundleContext context = FrameworkUtil.getBundle(VectorsOnly.class).getBundleContext();
    try {
      return context.getServiceReferences(SearchAlgorithm.class, null).stream()
          .map(context::getService)
          .filter(algorithm -> algorithm.name().equals("simd"))
          .findFirst()
          .orElseThrow();
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
