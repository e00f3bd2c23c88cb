package dev.strand.conformance;

import dev.strand.conformance.input.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input and the check to run on it. Cases are immutable. */
public final class Case {
  /** Names a generated input: its scenario, its number there, and the run's seed. */
  record Origin(String generator, int index, long seed) {}

  private final String name;
  final Contract<?> contract;
  final String check;
  final Input input;
  final @Nullable Origin origin;

  Case(String name, Contract<?> contract, String check, Input input, @Nullable Origin origin) {
    this.name = name;
    this.contract = contract;
    this.check = check;
    this.input = input;
    this.origin = origin;
  }

  /**
   * Reads one case from a JSON object, such as {@code
   * {"family":"search","pattern":"aa","text":"aaa","matches":[[0,2],[1,3]]}}.
   *
   * @throws IllegalArgumentException if it is not a case; the message names the bad field
   */
  public static Case parse(String json) {
    return CaseReader.read(json, "unnamed");
  }

  /**
   * Reads a UTF-8 file with one case a line. Blank lines are skipped, and a case without a name is
   * named for its line.
   *
   * @throws IllegalArgumentException if a line is not a case or the file holds none; the message
   *     names the file, the line and the bad field
   */
  public static List<Case> read(Path file) throws IOException {
    return CaseReader.readAll(file.toString(), Files.readAllBytes(file));
  }

  /** Returns the case's name, which need not be unique. */
  public String name() {
    return name;
  }

  /** Returns the name of the family that the case is for, such as {@code search}. */
  public String family() {
    return contract.family;
  }

  /** Returns the name of the check that the case runs, such as {@code early-stop}. */
  public String check() {
    return check;
  }

  /** Returns the input for people, in one line that cuts a long text short. */
  public String describe() {
    return check.equals(Contract.METADATA) ? "none" : contract.describe(input);
  }

  /**
   * Returns what {@link #parse} reads: one line of ASCII without spaces or single quotes. A large
   * generated input is given by its generator and seed.
   */
  public String toJson() {
    return CaseWriter.write(this);
  }

  @Override
  public String toString() {
    return toJson();
  }

  Case with(Input other) {
    return new Case(name, contract, check, other, null);
  }
}
