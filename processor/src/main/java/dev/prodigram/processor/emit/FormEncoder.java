package dev.prodigram.processor.emit;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.printing.PrintPlan;
import dev.prodigram.processor.printing.PrintPlan.Binding;
import dev.prodigram.processor.printing.PrintPlan.Form;
import dev.prodigram.processor.printing.PrintPlan.Step;
import java.util.List;
import java.util.function.Function;

/** Packs a printer's rules as the runtime's {@code Printer} and {@code Form} read them. */
final class FormEncoder {
  private final Packer out = new Packer();
  private final int terminals;

  private FormEncoder(int terminals) {
    this.terminals = terminals;
  }

  static String encode(PrintPlan plan) {
    FormEncoder encoder = new FormEncoder(plan.grammar().terminals().size());
    encoder.out.number(encoder.number(plan.grammar().start()));
    encoder.out.each(plan.forms(), forms -> encoder.out.each(forms, encoder::write));
    return encoder.out.toString();
  }

  @SuppressWarnings("EnumOrdinal") // The order of these enums is part of the format.
  private void write(Form form) {
    Rule rule = form.rule();
    out.number(rule.index());
    out.flag(rule.left().isHelper());
    out.flag(rule.left().role() == Nonterminal.Role.LIST);
    out.flag(Blueprint.extendsList(rule));
    out.number(form.undoing() + 1);
    column(form.components(), holding -> holding.ordinal());
    column(form.steps(), step -> step.symbol().map(symbol -> number(symbol) + 1).orElse(0));
    column(form.steps(), Step::tag);
    column(form.steps(), step -> step.tag() + step.width());
    column(form.steps(), step -> step.gap().ordinal());
    column(form.bindings(), binding -> binding.use().ordinal());
    column(form.bindings(), Binding::component);
    column(form.bindings(), Binding::before);
    column(form.bindings(), Binding::after);
    column(form.bindings(), binding -> binding.lines().ordinal());
  }

  private <T> void column(List<T> rows, Function<T, Integer> cell) {
    out.array(rows.stream().map(cell).toList());
  }

  private int number(Symbol symbol) {
    return symbol.index() + (symbol instanceof Terminal ? 0 : terminals);
  }
}
