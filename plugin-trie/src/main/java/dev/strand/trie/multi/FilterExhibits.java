package dev.strand.trie.multi;

import dev.strand.api.Exhibit;
import dev.strand.api.Table;
import dev.strand.trie.support.TreeDiagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shows a filter of hashed grams: how it reads the text, its buckets, and the grams it knows. */
public final class FilterExhibits {
  private static final int MAX_LISTED_PATTERNS = 50;

  private FilterExhibits() {}

  public static List<Exhibit> of(GramFilter filter, List<byte[]> patterns) {
    GramShape shape = filter.shape;
    return List.of(
        new Table(
            "Filter",
            List.of("gram bytes", "stride", "rows"),
            List.of(List.of(shape.length(), shape.stride(), 1 << shape.hashBits()))),
        buckets(filter),
        grams(filter, patterns));
  }

  private static Table buckets(GramFilter filter) {
    List<List<?>> rows = new ArrayList<>();
    for (int bucket = 0; bucket < LengthBuckets.COUNT; bucket++) {
      int size = filter.buckets.size(bucket);
      if (size > 0) {
        rows.add(List.of(bucket, size, filter.lanes(bucket), filter.buckets.width(bucket)));
      }
    }
    return new Table("Buckets", List.of("bucket", "patterns", "lanes", "hashed bytes"), rows);
  }

  private static Table grams(GramFilter filter, List<byte[]> patterns) {
    int shown = Math.min(patterns.size(), MAX_LISTED_PATTERNS);
    List<List<?>> rows = new ArrayList<>();
    for (byte[] pattern : patterns.subList(0, shown)) {
      int bucket = filter.buckets.of(pattern.length);
      for (int lane = filter.lanes(bucket) - 1; lane >= 0; lane--) {
        int end = pattern.length - lane;
        String gram = Exhibit.label(Arrays.copyOfRange(pattern, end - filter.shape.length(), end));
        rows.add(
            List.of(
                TreeDiagram.label(pattern),
                bucket,
                gram,
                lane,
                filter.indexBefore(pattern, 0, end)));
      }
    }
    String note =
        shown < patterns.size()
            ? " (only the first " + shown + " of " + patterns.size() + " patterns)"
            : "";
    return new Table("Grams" + note, List.of("pattern", "bucket", "gram", "lane", "row"), rows);
  }
}
