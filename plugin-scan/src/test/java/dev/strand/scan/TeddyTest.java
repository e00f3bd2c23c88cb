package dev.strand.scan;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.strand.conformance.Conformance;
import org.junit.jupiter.api.Test;

class TeddyTest {
  @Test
  void conforms() {
    assumeTrue(VectorSupport.present());
    Conformance.assertConforms(new Teddy());
  }
}
