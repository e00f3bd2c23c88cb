package dev.strand.examples.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import dev.strand.text.Hit;
import dev.strand.text.Searcher;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Tags each line of a Dataset with what a {@link Searcher} finds in it.
 *
 * <p>The searcher is broadcast, so an executor receives it once and its tasks share it. Captured by
 * the function instead, it would be deserialized again for every task.
 */
public final class LineTagger {
  private static final DataType STRINGS = DataTypes.createArrayType(DataTypes.StringType, false);

  private LineTagger() {}

  /**
   * Returns the columns "line" and "tags", an array with the text of each match. A null line has no
   * tags.
   */
  public static Dataset<Row> tag(Dataset<String> lines, Searcher searcher) {
    Broadcast<Searcher> broadcast =
        JavaSparkContext.fromSparkContext(lines.sparkSession().sparkContext()).broadcast(searcher);
    UDF1<String, String[]> tags = line -> matches(broadcast.value(), line);
    return lines.toDF("line").withColumn("tags", udf(tags, STRINGS).apply(col("line")));
  }

  private static String[] matches(Searcher searcher, @Nullable String line) {
    if (line == null) {
      return new String[0];
    }
    return searcher.all(line).stream().map(Hit::group).toArray(String[]::new);
  }
}
