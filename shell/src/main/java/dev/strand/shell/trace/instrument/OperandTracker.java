package dev.strand.shell.trace.instrument;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Follows a loaded byte through local variables, casts and masks, to the comparison that uses it.
 * That is how a trace learns which byte of the pattern lies under which byte of the text.
 */
public final class OperandTracker extends SourceInterpreter {
  /** The sites of a value that came from a field or a parameter, and so from an earlier method. */
  public static final String KEPT = "kept";

  OperandTracker() {
    super(Opcodes.ASM9);
  }

  /**
   * Returns the numbers of the loads that a value may have come from, with commas between; or
   * {@link #KEPT}; or nothing for a constant or a computed value.
   */
  static String sites(SourceValue value, Map<AbstractInsnNode, Integer> loads) {
    if (value.insns.stream().allMatch(source -> source.getOpcode() == Opcodes.GETFIELD)) {
      return KEPT;
    }
    return value.insns.stream()
        .filter(loads::containsKey)
        .map(load -> String.valueOf(loads.get(load)))
        .collect(joining(","));
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
    return value;
  }

  @Override
  public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
    boolean cast = instruction.getOpcode() >= Opcodes.I2B && instruction.getOpcode() <= Opcodes.I2S;
    return cast ? value : super.unaryOperation(instruction, value);
  }

  @Override
  public SourceValue binaryOperation(
      AbstractInsnNode instruction, SourceValue left, SourceValue right) {
    boolean masked =
        instruction.getOpcode() == Opcodes.IAND
            && instruction.getPrevious() instanceof IntInsnNode mask
            && mask.operand == 0xFF;
    return masked ? left : super.binaryOperation(instruction, left, right);
  }

  @Override
  public SourceValue naryOperation(
      AbstractInsnNode instruction, List<? extends SourceValue> values) {
    boolean unsigned =
        instruction instanceof MethodInsnNode call
            && call.owner.equals("java/lang/Byte")
            && call.name.equals("toUnsignedInt");
    return unsigned ? values.get(0) : super.naryOperation(instruction, values);
  }
}
