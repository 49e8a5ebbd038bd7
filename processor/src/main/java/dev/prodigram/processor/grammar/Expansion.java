package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.grammar.Reference.ToToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules, symbols and productions that can be reached from the start. */
final class Expansion {
  final RuleList rules = new RuleList();
  final Map<ToToken, Terminal> terminals = new LinkedHashMap<>();
  final Map<Reference, Nonterminal> nonterminals = new LinkedHashMap<>();
  final Set<Production> used = new HashSet<>();
  final Nonterminal start;

  private final Alternatives alternatives;
  private final TokenRegistry tokens;
  private final Helpers helpers = new Helpers(rules);
  private final Deque<Reference> pending = new ArrayDeque<>();

  /** A definition has the same forms in each nonterminal that it belongs to. */
  private final IdentityHashMap<Definition, List<Form>> forms = new IdentityHashMap<>();

  Expansion(Reference startAt, Alternatives alternatives, TokenRegistry tokens) {
    this.alternatives = alternatives;
    this.tokens = tokens;
    start = nonterminal(startAt);
    while (!pending.isEmpty()) {
      Reference next = pending.remove();
      alternatives.of(next).forEach(definition -> addRules(nonterminal(next), definition));
    }
    helpers.finish();
  }

  private void addRules(Nonterminal left, Definition definition) {
    for (Form form : forms.computeIfAbsent(definition, this::expand)) {
      List<Production> owners =
          Stream.concat(Stream.of(definition.production()), form.constants().stream())
              .distinct()
              .toList();
      rules.addRule(
          left,
          form.symbols(),
          form.loosened().touching(),
          owners,
          new Action.Build(
              definition.target(),
              componentsIn(form, definition),
              form.feeds(),
              definition.result()));
    }
  }

  /** A boolean is a value in the forms that give it one, and a flag in the others. */
  private static List<Component> componentsIn(Form form, Definition definition) {
    List<Component> components = new ArrayList<>(definition.components());
    for (int i = 0; i < components.size(); i++) {
      int index = i;
      Component it = components.get(i);
      if (Typing.isBoolean(it.type()) && it.shape() != Component.Shape.NULLABLE) {
        boolean hasValue =
            form.feeds().stream()
                .anyMatch(feed -> feed.component() == index && feed.value() instanceof Action.Node);
        Component.Shape shape = hasValue ? Component.Shape.ONE : Component.Shape.FLAG;
        components.set(i, new Component(it.name(), it.type(), shape, it.type()));
      }
    }
    return components;
  }

  /** The symbol of a leaf, or those of a constant if the leaf is an enum that was inlined. */
  Stream<Symbol> symbolsOf(Pattern.Leaf leaf) {
    Symbol symbol =
        leaf.reference() instanceof ToToken
            ? terminals.get(leaf.reference())
            : nonterminals.get(leaf.reference());
    return symbol != null
        ? Stream.of(symbol)
        : alternatives.of(leaf.reference()).stream()
            .limit(1)
            .flatMap(constant -> Paths.shortest(constant.pattern()).stream())
            .flatMap(this::symbolsOf);
  }

  private List<Form> expand(Definition definition) {
    used.add(definition.production());
    boolean isRecursive = false;
    for (Pattern.Leaf leaf : Pattern.leaves(definition.pattern()).toList()) {
      for (Definition inner : alternatives.of(leaf.reference())) {
        used.add(inner.production());
        isRecursive |= inner.production().equals(definition.production());
      }
    }
    return new Expander(
            this::symbol, helpers, definition.production(), isRecursive && isOpenEnded(definition))
        .expand(Counts.spellOut(alternatives.inlined(definition), definition.production()));
  }

  /**
   * Whether the pattern can begin or end with a nonterminal that it belongs to, as an operator
   * does.
   */
  private boolean isOpenEnded(Definition definition) {
    List<Pattern.Leaf> leaves = Pattern.leaves(definition.pattern()).toList();
    return Stream.of(leaves.get(0), leaves.get(leaves.size() - 1))
        .flatMap(leaf -> alternatives.of(leaf.reference()).stream())
        .anyMatch(inner -> inner.production().equals(definition.production()));
  }

  private Symbol symbol(Reference reference) {
    if (reference instanceof ToToken token) {
      return terminals.computeIfAbsent(
          token, key -> new Terminal(terminals.size() + 1, tokens.get(key).name()));
    }
    return nonterminal(reference);
  }

  private Nonterminal nonterminal(Reference reference) {
    return nonterminals.computeIfAbsent(
        reference,
        key -> {
          pending.add(key);
          return rules.addNonterminal(Reference.nameOf(key), Nonterminal.Role.DECLARED);
        });
  }
}
