package dev.strand.shell.trace.instrument;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished call from rewritten code into other code.
 *
 * @param owner the class that the call names, as {@code java/util/Arrays}
 * @param receiver null for a static method or a constructor
 */
record Call(
    String owner,
    String name,
    String descriptor,
    @Nullable Object receiver,
    List<@Nullable Object> arguments,
    @Nullable Object result) {

  Object argument(int index) {
    return requireNonNull(arguments.get(index));
  }

  byte[] bytes(int index) {
    return (byte[]) argument(index);
  }

  int number(int index) {
    return (Integer) argument(index);
  }

  /** Returns the callee as its author would write it: {@code new String}, {@code CRC32.update}. */
  String describe() {
    String type = owner.substring(owner.lastIndexOf('/') + 1).replace('$', '.');
    return name.equals("<init>") ? "new " + type : type + "." + name;
  }
}
