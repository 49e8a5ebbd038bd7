package dev.prodigram.processor.emit;

import dev.prodigram.processor.lr.SkipAutomaton;
import java.util.Optional;

/** Writes what the runtime's {@code Tables} reads. */
final class TableEncoder {
  /**
   * Rises with each change to a released format, since the runtime must go on reading the old ones.
   */
  static final int FORMAT = 2;

  private static final int CODED = 1;
  private static final int WITH_SKIP_SETS = 2;

  private TableEncoder() {}

  static String pack(Blueprint blueprint) {
    if (blueprint.grammar().lexicon().skipSets().isEmpty()) {
      return pack(blueprint, Optional.empty());
    }
    SkipAutomaton copies = new SkipAutomaton(blueprint.automaton());
    return pack(
        new Blueprint(copies.automaton(), blueprint.plan(), blueprint.semantics()),
        Optional.of(copies));
  }

  private static String pack(Blueprint blueprint, Optional<SkipAutomaton> skips) {
    Packer out = new Packer();
    out.number(
        blueprint
            .primitive(blueprint.grammar().start())
            .map(kind -> RuleEncoder.code(kind) + 1)
            .orElse(0));
    out.number(skips.isPresent() ? WITH_SKIP_SETS : CodedStates.suit(blueprint) ? CODED : 0);
    RuleEncoder.write(blueprint, out);
    StateEncoder.write(blueprint.automaton(), out);
    TokenEncoder.write(blueprint, out);
    skips.ifPresent(it -> SkipEncoder.write(blueprint, it, out));
    OutlineEncoder.write(blueprint, out);
    return out.toString();
  }
}
