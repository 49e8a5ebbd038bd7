package dev.prodigram.cli.export;

import static java.util.Objects.requireNonNull;

import dev.prodigram.cli.export.TreeSitterRules.Body;
import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The plain rules that tree-sitter builds its tables from. It multiplies choices out, and makes
 * each distinct repeat a nonterminal {@code r = r r | body}, which here has the role {@code LIST}.
 */
final class TreeSitterExpansion {
  private static final int MAX_RULES = 50_000;

  final List<Rule> rules = new ArrayList<>();

  /** What each rule is a form of, at the rule's index. */
  final List<Body> sources = new ArrayList<>();

  /** The exported rule that each nonterminal stands for, unless it is a repeat. */
  final Map<Nonterminal, Nonterminal> exported = new HashMap<>();

  private final Grammar original;
  private final List<Nonterminal> nonterminals = new ArrayList<>();
  private final Map<Nonterminal, Nonterminal> renumbered = new HashMap<>();
  private final Map<Shape, Nonterminal> repeats = new HashMap<>();
  private boolean isCut;

  TreeSitterExpansion(Grammar original, TreeSitterRules written) {
    this.original = original;
    written.bodies.forEach(
        (left, bodies) -> {
          // A hidden rule that is only a repeat serves as that repeat's nonterminal.
          boolean isRepeat =
              !written.visible.contains(left)
                  && bodies.get(0).shape() instanceof Shape.Repeat repeat
                  && repeat.suffix() == '+'
                  && bodies.equals(List.of(Body.plain(repeat)));
          Nonterminal symbol = symbol(isRepeat ? Nonterminal.Role.LIST : Nonterminal.Role.DECLARED);
          renumbered.put(left, symbol);
          exported.put(symbol, left);
        });
    written.bodies.forEach(
        (left, bodies) -> {
          Nonterminal symbol = requireNonNull(renumbered.get(left));
          if (symbol.isHelper()) {
            defineRepeat(symbol, ((Shape.Repeat) bodies.get(0).shape()).body());
          } else {
            bodies.forEach(body -> define(symbol, body));
          }
        });
  }

  /** The rules with no choice declared, or nothing if they are too many. */
  Optional<Grammar> grammar() {
    return isCut
        ? Optional.empty()
        : Optional.of(
            new Grammar(
                original.origin(),
                original.terminals(),
                nonterminals,
                rules,
                nonterminals.get(0),
                original.lexicon(),
                Choices.NONE));
  }

  private Nonterminal symbol(Nonterminal.Role role) {
    nonterminals.add(new Nonterminal(nonterminals.size(), "", role));
    return nonterminals.get(nonterminals.size() - 1);
  }

  private void define(Nonterminal left, Body body) {
    new LinkedHashSet<>(forms(body.shape())).forEach(form -> add(left, form, body));
  }

  private void defineRepeat(Nonterminal repeat, Shape body) {
    add(repeat, List.of(repeat, repeat), Body.plain(body));
    define(repeat, Body.plain(body));
  }

  private void add(Nonterminal left, List<Symbol> right, Body source) {
    var production =
        new Production(rules.size(), "", "", Production.Kind.NODE, false, original.origin());
    rules.add(new Rule(rules.size(), left, right, List.of(production)));
    sources.add(source);
  }

  private List<List<Symbol>> forms(Shape shape) {
    if (shape instanceof Shape.Use use) {
      return List.of(
          List.of(
              use.symbol() instanceof Nonterminal it
                  ? requireNonNull(renumbered.get(it))
                  : use.symbol()));
    }
    if (shape instanceof Shape.Choice choice) {
      return choice.parts().stream().flatMap(part -> forms(part).stream()).toList();
    }
    if (shape instanceof Shape.Repeat repeat) {
      List<List<Symbol>> some =
          repeat.suffix() == '?' ? forms(repeat.body()) : List.of(List.of(repeated(repeat.body())));
      return repeat.suffix() == '+' ? some : joined(some, List.of(List.of()));
    }
    List<List<Symbol>> forms = List.of(List.of());
    for (Shape part : Shape.row(shape)) {
      List<List<Symbol>> ends = forms(part);
      isCut |= rules.size() + (long) forms.size() * ends.size() > MAX_RULES;
      if (!isCut) {
        forms =
            forms.stream().flatMap(start -> ends.stream().map(end -> joined(start, end))).toList();
      }
    }
    return forms;
  }

  private Nonterminal repeated(Shape body) {
    Nonterminal repeat = repeats.get(body);
    if (repeat == null) {
      repeat = symbol(Nonterminal.Role.LIST);
      repeats.put(body, repeat);
      defineRepeat(repeat, body);
    }
    return repeat;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
