package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes what the runtime's {@code Outline} reads. */
final class OutlineEncoder {
  private OutlineEncoder() {}

  static void write(Blueprint blueprint, Packer out) {
    Grammar grammar = blueprint.grammar();
    int terminals = grammar.terminals().size();
    out.number(grammar.start().index());
    out.flag(Drain.suits(blueprint));
    for (Lexicon.Token token : blueprint.plan().lexicon().tokens()) {
      out.string(token.spelling() instanceof Lexicon.Literal literal ? literal.text() : "");
    }
    out.each(
        grammar.nonterminals(),
        symbol -> {
          out.flag(symbol.role() == Nonterminal.Role.LIST);
          out.number(blueprint.primitive(symbol).map(kind -> RuleEncoder.code(kind) + 1).orElse(0));
        });
    for (Rule rule : grammar.rules()) {
      for (Symbol symbol : rule.right()) {
        out.number(symbol instanceof Terminal ? symbol.index() : terminals + symbol.index());
      }
    }

    Numbering<List<Integer>> kernels = new Numbering<>();
    Map<Rule, Integer> firstItems = new HashMap<>();
    int items = 0;
    for (Rule rule : grammar.rules()) {
      firstItems.put(rule, items);
      items += rule.right().size();
    }
    List<Integer> dispensable = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      for (int position = 0; position < rule.right().size(); position++) {
        if (isDispensable(blueprint, rule, position)) {
          dispensable.add(requireNonNull(firstItems.get(rule)) + position);
        }
      }
    }
    out.rising(dispensable);
    Packer states = new Packer();
    for (State state : blueprint.automaton().states()) {
      states.number(
          kernels.of(
              state.kernel().stream()
                  .map(item -> requireNonNull(firstItems.get(item.rule())) + item.dot() - 1)
                  .sorted()
                  .toList()));
    }
    out.each(kernels.values(), out::rising);
    out.append(states);
    DescriptionEncoder.write(blueprint, out);
  }

  /** Whether the rule's builder can take null for the symbol, as if that were absent. */
  private static boolean isDispensable(Blueprint blueprint, Rule rule, int position) {
    Symbol symbol = rule.right().get(position);
    return !Blueprint.isHelper(symbol)
        && blueprint.action(rule) instanceof Action.Build build
        && build.feeds().stream()
            .filter(feed -> feed.position() == position && feed.value() instanceof Action.Node)
            .map(feed -> build.components().get(feed.component()))
            .allMatch(
                component ->
                    component.shape() != Component.Shape.ONE
                        && blueprint.primitive(symbol).isEmpty()
                        && !(component.element() instanceof JavaType.Primitive primitive
                            && !primitive.boxed()));
  }
}
