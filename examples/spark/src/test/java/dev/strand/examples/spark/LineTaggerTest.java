package dev.strand.examples.spark;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.regexp_extract_all;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.text.Option;
import dev.strand.text.Searcher;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Spark in local mode, and holds the tags to Spark's own regex functions. */
class LineTaggerTest {
  private static final int LINES = 2000;
  private static final List<String> WORDS =
      List.of(
          "New", "York", "Yorkshire", "walking", "home", "sing", "кот", "КОТ", "котёл", "東京", "😀");

  private static SparkSession spark;
  private static Dataset<String> lines;

  @BeforeAll
  static void startSpark(@TempDir Path folder) {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.warehouse.dir", folder.toString())
            .getOrCreate();
    Random random = new Random(1);
    List<String> text = Stream.generate(() -> line(random)).limit(LINES).toList();
    // Without the shuffle, Spark's optimizer would evaluate everything in the driver, with no task.
    lines = spark.createDataset(text, Encoders.STRING()).repartition(4);
  }

  private static String line(Random random) {
    return random
        .ints(random.nextInt(9), 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(joining(" "));
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  @Test
  void aRegexAgreesWithSpark() {
    assertAgrees(Searcher.regex("[a-z]+ing [a-z]+"), "[a-z]+ing [a-z]+");
  }

  @Test
  void aSetOfWordsAgreesWithAnAlternationThatHasTheLongestFirst() {
    assertAgrees(Searcher.anyOf(List.of("New", "New York", "東京", "😀")), "New York|New|東京|😀");
  }

  @Test
  void aWholeWordInAnyCaseAgreesWithSpark() {
    assertAgrees(Searcher.literal("Кот", Option.IGNORE_CASE, Option.WHOLE_WORDS), "(?iU)\\bКот\\b");
  }

  @Test
  void aNullLineHasNoTags() {
    Dataset<String> text = spark.createDataset(Arrays.asList(null, "a cat"), Encoders.STRING());
    assertThat(LineTagger.tag(text, Searcher.literal("cat")).collectAsList())
        .extracting(row -> row.<String>getList(1))
        .containsExactly(List.of(), List.of("cat"));
  }

  private static void assertAgrees(Searcher searcher, String regex) {
    // In local mode a task is handed the driver's own object, where a cluster's gets a copy.
    Searcher copy = SerializationUtils.roundtrip(searcher);
    List<Row> rows =
        LineTagger.tag(lines, copy)
            .withColumn("rlike", col("line").rlike(regex))
            .withColumn("extracted", regexp_extract_all(col("line"), lit(regex), lit(0)))
            .collectAsList();
    assertThat(rows).hasSize(LINES).extracting(row -> row.getBoolean(2)).contains(true, false);
    for (Row row : rows) {
      List<String> tags = row.getList(1);
      assertThat(!tags.isEmpty()).as("%s", row).isEqualTo(row.getBoolean(2));
      assertThat(tags).as("%s", row).isEqualTo(row.<String>getList(3));
    }
  }
}
