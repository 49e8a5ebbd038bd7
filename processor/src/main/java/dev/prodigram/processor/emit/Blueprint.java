package dev.prodigram.processor.emit;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Automaton;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** All that the earlier stages have found out about a sound grammar. */
public record Blueprint(Automaton automaton, LexerPlan plan, Semantics semantics) {
  public Blueprint {
    semantics = BareLists.dropped(automaton.grammar(), semantics);
  }

  Grammar grammar() {
    return automaton.grammar();
  }

  Action action(Rule rule) {
    return semantics.actions().get(rule.index());
  }

  /** The primitive type in which the symbol's values are kept, if they are. */
  Optional<JavaType.Kind> primitive(Symbol symbol) {
    return symbol instanceof Nonterminal nonterminal
        ? Optional.ofNullable(semantics.primitives().get(nonterminal))
        : Optional.empty();
  }

  /** Whether the rule's value is that of its first symbol, as it stands. */
  boolean keepsFirst(Rule rule) {
    return action(rule) instanceof Action.Build build
        && build.target() instanceof Target.PassThrough
        && build.feeds().equals(List.of(new Action.Feed(0, 0, Action.UNTAGGED, new Action.Node())))
        && primitive(rule.left()).equals(primitive(rule.right().get(0)))
        && firstHelper(rule) < 0;
  }

  static boolean isHelper(Symbol symbol) {
    return symbol instanceof Nonterminal nonterminal && nonterminal.isHelper();
  }

  /** The position of the first symbol that holds items, or -1. */
  static int firstHelper(Rule rule) {
    return IntStream.range(0, rule.right().size())
        .filter(i -> isHelper(rule.right().get(i)))
        .findFirst()
        .orElse(-1);
  }

  /** Whether the rule adds to a list that is already begun. */
  static boolean extendsList(Rule rule) {
    return rule.left().role() == Nonterminal.Role.LIST
        && !rule.right().isEmpty()
        && rule.right().get(0).equals(rule.left());
  }

  /** Whether the symbol's slot holds bits, not an object: a primitive, or a range of items. */
  boolean isBits(Symbol symbol) {
    return isHelper(symbol) || primitive(symbol).isPresent();
  }

  /** Whether the entry of a helper's rule keeps the items of another helper. */
  static boolean nests(Rule rule, Action.Entry entry) {
    return entry.position() != Action.NOWHERE && isHelper(rule.right().get(entry.position()));
  }
}
