package dev.prodigram.processor.explain.search;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Loss;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.Speller;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a whole text in which a production is read along a given path. */
public final class SentencesThrough {
  private static final int MAX_STEPS = 5_000;

  /** The tokens around a nonterminal in a shortest sentence that has it. */
  private record Context(Symbol symbol, List<Terminal> before, List<Terminal> after) {
    int size() {
      return before.size() + after.size();
    }
  }

  private final Automaton automaton;
  private final Terrain terrain;
  private final Scribe scribe;
  private final Speller speller;
  private final Map<Symbol, Context> contexts = new HashMap<>();

  public SentencesThrough(Automaton automaton, LexerPlan plan) {
    this.automaton = automaton;
    terrain = Terrain.of(automaton);
    scribe = new Scribe(terrain, plan);
    speller = new Speller(plan);
    Map<Symbol, List<Rule>> rules =
        automaton.grammar().rules().stream().collect(Collectors.groupingBy(Rule::left));
    PriorityQueue<Context> open = new PriorityQueue<>(Comparator.comparingInt(Context::size));
    open.add(new Context(automaton.grammar().start(), List.of(), List.of()));
    while (!open.isEmpty()) {
      Context at = open.remove();
      if (contexts.putIfAbsent(at.symbol(), at) == null) {
        rules.getOrDefault(at.symbol(), List.of()).forEach(rule -> addInner(at, rule, open));
      }
    }
  }

  private void addInner(Context outer, Rule rule, PriorityQueue<Context> open) {
    List<Symbol> right = rule.right();
    for (int i = 0; i < right.size(); i++) {
      if (!(right.get(i) instanceof Terminal) && !contexts.containsKey(right.get(i))) {
        open.add(
            new Context(
                right.get(i),
                join(outer.before(), tokensOf(right.subList(0, i))),
                join(tokensOf(right.subList(i + 1, right.size())), outer.after())));
      }
    }
  }

  /** A text that the parser really reads with the production, if one is found. */
  public Optional<String> of(Production production, List<Symbol> path, Optional<Loss.Word> word) {
    List<Terminal> own = tokensOf(path);
    return automaton.grammar().rules().stream()
        .filter(rule -> !rule.left().isHelper() && rule.production().equals(production))
        .flatMap(rule -> Stream.ofNullable(contexts.get(rule.left())))
        .distinct()
        .sorted(Comparator.comparingInt(Context::size))
        .flatMap(
            context ->
                parse(join(join(context.before(), own), context.after()), production).stream()
                    .flatMap(
                        parse ->
                            scribe.write(List.of(parse), new Budget(MAX_STEPS)).stream()
                                .map(text -> respell(text, context.before().size(), own, word))))
        .findFirst();
  }

  /** Puts the given word in, and avoids a zero, whose sign means nothing. */
  private String respell(Text text, int from, List<Terminal> own, Optional<Loss.Word> word) {
    List<String> words = new ArrayList<>(text.words());
    for (int i = 0; i < own.size(); i++) {
      Terminal token = own.get(i);
      if (word.isPresent() && word.get().token().equals(token)) {
        words.set(from + i, word.get().text());
      } else if (words.get(from + i).equals("0") && speller.spellings(token, 3).contains("1")) {
        words.set(from + i, "1");
      }
    }
    return new Text(text.gaps(), words, true).toString();
  }

  /** Tries each move of the automaton, depth first. */
  private Optional<Parse> parse(List<Terminal> tokens, Production wanted) {
    record Attempt(List<Integer> stack, int taken, List<Parse.Step> steps, boolean isUsed) {}
    Deque<Attempt> open = new ArrayDeque<>(List.of(new Attempt(List.of(0), 0, List.of(), false)));
    for (int tries = 0; tries < MAX_STEPS && !open.isEmpty(); tries++) {
      Attempt at = open.pop();
      Terminal next = at.taken() < tokens.size() ? tokens.get(at.taken()) : Terminal.END;
      for (Move move : top(at.stack()).moves().getOrDefault(next, List.of())) {
        if (move instanceof Move.Shift shift) {
          open.push(
              new Attempt(
                  join(at.stack(), List.of(shift.target())),
                  at.taken() + 1,
                  join(at.steps(), List.of(new Parse.Take(next))),
                  at.isUsed()));
        } else if (move instanceof Move.Reduce reduce) {
          Rule rule = reduce.rule();
          List<Integer> below = at.stack().subList(0, at.stack().size() - rule.right().size());
          open.push(
              new Attempt(
                  join(below, List.of(requireNonNull(top(below).gotos().get(rule.left())))),
                  at.taken(),
                  join(at.steps(), List.of(new Parse.Complete(rule))),
                  at.isUsed() || rule.production().equals(wanted)));
        } else if (at.isUsed()) {
          return Optional.of(new Parse(at.steps()));
        }
      }
    }
    return Optional.empty();
  }

  private State top(List<Integer> stack) {
    return automaton.states().get(stack.get(stack.size() - 1));
  }

  private List<Terminal> tokensOf(List<Symbol> symbols) {
    return symbols.stream()
        .flatMap(symbol -> terrain.derivations().steps(symbol, false, MAX_STEPS).stream())
        .flatMap(steps -> new Parse(steps).tokens().stream())
        .toList();
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
