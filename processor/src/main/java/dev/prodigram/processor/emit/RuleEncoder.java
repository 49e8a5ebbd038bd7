package dev.prodigram.processor.emit;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Writes what the runtime's {@code RuleTable} reads. */
final class RuleEncoder {
  private static final int BUILD = 0;
  private static final int KEEP = 1;
  private static final int GATHER = 2;

  private static final int PARTLY_GLUED = 2;

  // The steps of a plan, as the runtime's Items knows them.
  private static final int TAG = 0;
  private static final int NESTED = 1;
  private static final int SYMBOL = 2;
  private static final int PRIMITIVE = 3;

  private RuleEncoder() {}

  static void write(Blueprint blueprint, Packer out) {
    Numbering<String> names = new Numbering<>();
    Packer rules = new Packer();
    rules.each(
        blueprint.grammar().rules(),
        rule -> {
          rules.number(names.of(rule.production().name()));
          rules.number(rule.right().size());
          rules.number(rule.left().index());
          rules.number(rule.left().isHelper() ? GATHER : blueprint.keepsFirst(rule) ? KEEP : BUILD);
          rules.number(Blueprint.firstHelper(rule) + 1);
          writeGlue(rule, rules);
          rules.flag(blueprint.semantics().priority(rule) < 0);
          rules.number(Math.abs(blueprint.semantics().priority(rule)));
          rules.array(
              blueprint.action(rule) instanceof Action.Gather gather
                  ? plan(blueprint, rule, gather)
                  : List.of());
        });
    out.each(names.values(), out::string);
    out.append(rules);
    out.flag(!blueprint.automaton().conflicts().isEmpty());
  }

  private static void writeGlue(Rule rule, Packer out) {
    if (rule.production().noSkip() || !rule.hasGlue()) {
      out.flag(rule.hasGlue());
    } else {
      out.number(PARTLY_GLUED);
      out.rising(rule.touching());
    }
  }

  /** The number by which the runtime knows a primitive type. */
  static int code(JavaType.Kind kind) {
    return List.of("boolean", "byte", "short", "char", "int", "long", "float", "double")
        .indexOf(kind.keyword());
  }

  private static List<Integer> plan(Blueprint blueprint, Rule rule, Action.Gather gather) {
    List<Integer> plan =
        new ArrayList<>(Blueprint.extendsList(rule) ? List.of(NESTED, 0, 0) : List.of());
    for (Action.Entry entry : gather.entries()) {
      if (entry.position() == Action.NOWHERE) {
        plan.addAll(List.of(TAG, 0, entry.tag()));
      } else {
        Symbol symbol = rule.right().get(entry.position());
        int step =
            Blueprint.isHelper(symbol)
                ? NESTED
                : blueprint.primitive(symbol).map(kind -> PRIMITIVE + code(kind)).orElse(SYMBOL);
        plan.addAll(List.of(step, entry.position(), entry.tag()));
      }
    }
    return plan;
  }
}
