package dev.strand.conformance;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  @TestFactory
  Stream<DynamicTest> rightAlgorithmsConform() {
    return Stream.of(
            Reference.search(),
            Reference.multi(),
            Reference.regex(),
            new Sound.Sort(),
            new Sound.Tree(),
            new Sound.Gzip())
        .map(
            right ->
                DynamicTest.dynamicTest(right.name(), () -> Conformance.assertConforms(right)));
  }
}
