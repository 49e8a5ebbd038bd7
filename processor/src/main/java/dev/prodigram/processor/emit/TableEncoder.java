package dev.prodigram.processor.emit;

/** Writes what the runtime's {@code Tables} reads. */
final class TableEncoder {
  /**
   * Rises with each change to a released format, since the runtime must go on reading the old ones.
   */
  static final int FORMAT = 2;

  private TableEncoder() {}

  static String pack(Blueprint blueprint) {
    Packer out = new Packer();
    out.number(
        blueprint
            .primitive(blueprint.grammar().start())
            .map(kind -> RuleEncoder.code(kind) + 1)
            .orElse(0));
    out.flag(CodedStates.suit(blueprint));
    RuleEncoder.write(blueprint, out);
    StateEncoder.write(blueprint.automaton(), out);
    TokenEncoder.write(blueprint, out);
    OutlineEncoder.write(blueprint, out);
    return out.toString();
  }
}
