package dev.strand.regex;

import dev.strand.api.RegexAlgorithm;
import dev.strand.conformance.Conformance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void keepsTheContractOfItsFamily(RegexAlgorithm engine) {
    Conformance.assertConforms(engine);
  }
}
