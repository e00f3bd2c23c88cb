package dev.strand.shell.trace.instrument;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Finder;
import dev.strand.shell.trace.SearchRecorder;
import dev.strand.shell.trace.Steps;
import dev.strand.shell.trace.guest.Guests;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected counts are worked out by hand from the guests' code. */
class RewriterTest {
  private static final ClassLoader COPIES = new InstrumentingLoader(Guests.class.getPackageName());

  private final byte[] text = "abcdefghij".getBytes(UTF_8);
  private final byte[] other = "abcdX".getBytes(UTF_8);

  @ParameterizedTest
  @CsvSource({
    "forEach,         1111111111",
    "booleans,        1000000000",
    "equalRanges,     1110000000",
    "unequalLengths,  0000000000",
    "mismatch,        1111100000",
    "methodReference, 1111100000",
    "word,            0011110000",
    "buffer,          0111001111",
    "copy,            0000121100",
    "sentinel,        2222222222",
    "helperOfTheApi,  0001000000",
    "otherAsString,   0000000001"
  })
  void countsTheReadsOfEachByte(String guest, String expected) throws Exception {
    SearchRecorder witness = new SearchRecorder(text, List.of(other));
    run(guest, witness);

    assertThat(witness.unseen()).isNull();
    assertThat(Arrays.stream(witness.readsOfByte()).mapToObj(String::valueOf).collect(joining()))
        .isEqualTo(expected);
    assertThat(witness.reads()).isEqualTo(expected.chars().map(digit -> digit - '0').sum());
  }

  @Test
  void losesNoReadToOtherThreads() throws Exception {
    ReadRecorder recorder = new ReadRecorder(List.of(text));
    run("threads", recorder);

    assertThat(recorder.reads()).isEqualTo(10_000);
  }

  @ParameterizedTest
  @CsvSource({
    "string,       new String",
    "stringOfCopy, new String",
    "checksum,     CRC32.update",
    "bufferHash,   ByteBuffer.hashCode",
    "reflection,   Array.getByte",
    "handle,       MethodHandle.invokeExact"
  })
  void namesTheCallThatTakesTheTextOutOfSight(String guest, String callee) throws Exception {
    ReadRecorder recorder = new ReadRecorder(List.of(text));
    run(guest, recorder);

    assertThat(recorder.unseen()).isEqualTo("it hands its input to " + callee);
  }

  @ParameterizedTest
  @CsvSource({
    "keptByte, abab, xxxxabbbabab, 0 4 6 8",
    "keptByte, abc,  abxabcxxc,    0 3 6",
    "helper,   éa,   aéaé,         0 1 2 3"
  })
  void findsWhereThePatternLies(String guest, String pattern, String haystack, String places)
      throws Exception {
    byte[] given = haystack.getBytes(UTF_8);
    List<byte[]> patterns = List.of(pattern.getBytes(UTF_8));
    SearchRecorder witness = new SearchRecorder(given, patterns);
    Method compile = COPIES.loadClass(Guests.class.getName()).getMethod(guest, byte[].class);
    Probe.record(
        witness,
        () -> {
          ((Finder) compile.invoke(null, patterns.get(0))).find(given, 0, given.length, witness);
          return witness;
        });

    assertThat(Steps.of(given, patterns, witness.events()))
        .extracting(step -> step.place() == null ? "?" : "" + step.place().at())
        .containsExactly(places.split(" "));
  }

  /** Also checks that the copy computes what the original does. */
  private void run(String guest, ReadRecorder recorder) throws Exception {
    Class<?>[] parameters = {byte[].class, byte[].class};
    Method copy = COPIES.loadClass(Guests.class.getName()).getMethod(guest, parameters);

    Object result = Probe.record(recorder, () -> copy.invoke(null, text, other));

    assertThat(result)
        .isEqualTo(Guests.class.getMethod(guest, parameters).invoke(null, text, other));
  }
}
