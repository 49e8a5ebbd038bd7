package dev.prodigram.processor.lr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.SkipSets;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An automaton whose states know what {@code @Skip} is in force. A state of the finished automaton
 * is copied for each way in which skip sets can lie around its items. Rules and moves stay as they
 * are, so a {@code @Skip} causes no conflict and changes no precedence.
 *
 * <p>A gap belongs to the innermost rule that holds the tokens on both sides. That rule is an item
 * of the state whose symbol holds the earlier token. Several sets make a mask, with a bit for each.
 */
public final class SkipAutomaton {
  private static final int MAX_STATES = 50_000;

  /**
   * A gap that must be read before the parser can know whether it lies within a production.
   *
   * @param skipping a rule with a {@code @Skip}, which may or may not hold the gap
   * @param item the symbols around the gap, and {@code token} the first token after it
   */
  public record Doubt(Rule skipping, Item item, Terminal token) {}

  /** A state of the given automaton, with a mask of the sets inside each item of its kernel. */
  private record Copy(int state, List<Integer> masks) {}

  private final Automaton given;
  private final Grammar grammar;
  private final SkipSets skipSets;
  private final Items items;
  private final FirstSets first;
  private final Map<Nonterminal, List<Rule>> rules;
  private final List<Copy> copies = new ArrayList<>();
  private final Map<Copy, Integer> indices = new HashMap<>();

  /** By copy: the one from which it was first reached. */
  private final List<Integer> parents = new ArrayList<>();

  private final List<State> states = new ArrayList<>();
  private final List<Map<Integer, Integer>> gaps = new ArrayList<>();
  private Optional<Doubt> doubt = Optional.empty();

  /**
   * Copies the states, up to the first doubt.
   *
   * @throws TooLargeException if there are too many copies
   */
  public SkipAutomaton(Automaton given) {
    this.given = given;
    grammar = given.grammar();
    skipSets = grammar.lexicon().skipSets();
    items = new Items(grammar);
    first = new FirstSets(items);
    rules = grammar.rules().stream().collect(Collectors.groupingBy(Rule::left));
    indexOf(new Copy(0, List.of()));
    while (states.size() < copies.size() && doubt.isEmpty()) {
      gaps.add(gapsOf(states.size()));
      states.add(stateOf(copies.get(states.size())));
    }
  }

  public Optional<Doubt> doubt() {
    return doubt;
  }

  /** The automaton of the copies. It is whole only if there is no doubt. */
  public Automaton automaton() {
    Map<Integer, List<Conflict>> byState =
        given.conflicts().stream().collect(Collectors.groupingBy(Conflict::state));
    List<Conflict> conflicts = new ArrayList<>();
    for (State state : states) {
      for (Conflict old : byState.getOrDefault(copies.get(state.index()).state(), List.of())) {
        conflicts.add(
            new Conflict(
                state.index(),
                old.lookahead(),
                requireNonNull(state.moves().get(old.lookahead()))));
      }
    }
    return new Automaton(grammar, states, conflicts);
  }

  /** By the index of each token that continues the state's own rules: the set before it. */
  public Map<Integer, Integer> gaps(int state) {
    return gaps.get(state);
  }

  /** The tokens that can follow a gap whose skipped text passes the test. */
  public static Set<Terminal> tokensAfter(Automaton automaton, Predicate<List<Lexicon.Skip>> test) {
    List<List<Lexicon.Skip>> sets = automaton.grammar().lexicon().skipSets().sets();
    return sets.stream().noneMatch(test)
        ? Set.of()
        : new SkipAutomaton(automaton)
            .gaps.stream()
                .flatMap(gaps -> gaps.entrySet().stream())
                .filter(gap -> test.test(sets.get(gap.getValue())))
                .map(gap -> automaton.grammar().terminals().get(gap.getKey()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** For each state, a mask of the sets that may apply to the next gap while it is on top. */
  public List<Integer> candidates() {
    List<Set<Integer>> before = automaton().predecessors();
    Digraph flow = new Digraph(2 * states.size());
    for (State state : states) {
      // The upper half has the sets of the state that holds the last token, under any empty
      // symbols.
      int held = states.size() + state.index();
      gaps.get(state.index()).values().forEach(flow.set(held)::set);
      flow.include(state.index(), held);
      state
          .gotos()
          .forEach(
              (symbol, target) -> {
                if (first.isNullable(items.number(symbol))) {
                  flow.include(states.size() + target, held);
                }
              });
      for (Rule rule : reductions(state)) {
        for (int origin : origins(state.index(), rule.right().size(), before)) {
          Integer target = states.get(origin).gotos().get(rule.left());
          if (target != null) {
            flow.include(state.index(), target);
          }
        }
      }
    }
    BitSet[] sets = flow.close();
    return states.stream()
        .map(state -> sets[state.index()].stream().map(set -> 1 << set).sum())
        .toList();
  }

  private static List<Rule> reductions(State state) {
    return state.moves().values().stream()
        .flatMap(List::stream)
        .flatMap(move -> move instanceof Move.Reduce it ? Stream.of(it.rule()) : Stream.empty())
        .distinct()
        .toList();
  }

  private static List<Integer> origins(int state, int steps, List<Set<Integer>> before) {
    List<Integer> found = List.of(state);
    for (int i = 0; i < steps; i++) {
      found = found.stream().flatMap(it -> before.get(it).stream()).distinct().toList();
    }
    return found;
  }

  private int indexOf(Copy copy) {
    return indices.computeIfAbsent(
        copy,
        key -> {
          if (copies.size() == MAX_STATES) {
            throw new TooLargeException(
                "with a copy for each @Skip, the parser needs more than " + MAX_STATES + " states");
          }
          copies.add(copy);
          parents.add(states.size());
          return copies.size() - 1;
        });
  }

  private State stateOf(Copy copy) {
    State state = given.states().get(copy.state());
    Map<Nonterminal, Integer> around = around(copy);
    Map<Terminal, List<Move>> moves = new LinkedHashMap<>();
    state
        .moves()
        .forEach(
            (token, choices) ->
                moves.put(
                    token,
                    choices.stream()
                        .map(
                            move ->
                                move instanceof Move.Shift shift
                                    ? new Move.Shift(target(copy, around, shift.target()))
                                    : move)
                        .toList()));
    Map<Nonterminal, Integer> gotos = new LinkedHashMap<>();
    state.gotos().forEach((symbol, target) -> gotos.put(symbol, target(copy, around, target)));
    return new State(states.size(), state.kernel(), moves, gotos, state.forced(), state.glued());
  }

  private int target(Copy from, Map<Nonterminal, Integer> around, int to) {
    State target = given.states().get(to);
    List<Item> kernel = given.states().get(from.state()).kernel();
    List<Integer> masks = new ArrayList<>();
    for (Item item : target.kernel()) {
      if (item.isComplete() && target.forced().isPresent()) {
        masks.add(0);
      } else if (item.dot() == 1) {
        masks.add(inside(item.rule(), around.getOrDefault(item.rule().left(), 0)));
      } else {
        masks.add(from.masks().get(kernel.indexOf(new Item(item.rule(), item.dot() - 1))));
      }
    }
    return indexOf(new Copy(to, masks));
  }

  private int inside(Rule rule, int around) {
    return skipSets.of(rule).map(use -> 1 << use.set()).orElse(around);
  }

  /** For each nonterminal that can begin in the state, the sets that may be in force around it. */
  private Map<Nonterminal, Integer> around(Copy copy) {
    Map<Nonterminal, Integer> around = new LinkedHashMap<>();
    Deque<Nonterminal> pending = new ArrayDeque<>();
    List<Item> kernel = given.states().get(copy.state()).kernel();
    if (copy.state() == 0) {
      spread(grammar.start(), 1, around, pending);
    }
    for (int i = 0; i < kernel.size(); i++) {
      Item item = kernel.get(i);
      if (!item.isComplete()) {
        spread(item.rule().right().get(item.dot()), copy.masks().get(i), around, pending);
      }
    }
    while (!pending.isEmpty()) {
      Nonterminal left = pending.remove();
      for (Rule rule : rules.getOrDefault(left, List.of())) {
        if (!rule.right().isEmpty()) {
          spread(
              rule.right().get(0), inside(rule, requireNonNull(around.get(left))), around, pending);
        }
      }
    }
    return around;
  }

  private static void spread(
      Symbol symbol, int mask, Map<Nonterminal, Integer> around, Deque<Nonterminal> pending) {
    if (symbol instanceof Nonterminal next && (mask & ~around.getOrDefault(next, 0)) != 0) {
      around.merge(next, mask, (a, b) -> a | b);
      pending.add(next);
    }
  }

  private Map<Integer, Integer> gapsOf(int index) {
    Copy copy = copies.get(index);
    State state = given.states().get(copy.state());
    Map<Integer, Integer> sets = new TreeMap<>();
    state
        .moves()
        .forEach(
            (token, moves) -> {
              boolean isOutermost = index == 0 || moves.contains(new Move.Accept());
              int mask = isOutermost ? 1 : 0;
              for (int i = 0; i < state.kernel().size() && readsOn(moves); i++) {
                Item item = state.kernel().get(i);
                if (first.ofRest(items.item(item.rule(), item.dot())).get(token.index())) {
                  mask |= copy.masks().get(i);
                  if (Integer.bitCount(mask) > 1 && doubt.isEmpty() && holdsToken(state)) {
                    doubt = Optional.of(new Doubt(blamed(index, mask), item, token));
                  }
                }
              }
              if (mask != 0) {
                sets.put(token.index(), Integer.numberOfTrailingZeros(mask));
              }
            });
    return Collections.unmodifiableMap(sets);
  }

  /** Whether the token may be taken with the state still on the stack. */
  private static boolean readsOn(List<Move> moves) {
    return moves.stream()
        .anyMatch(move -> !(move instanceof Move.Reduce it) || it.rule().right().isEmpty());
  }

  /** Whether the symbol that leads to the state can be other than empty. */
  private boolean holdsToken(State state) {
    Item item = state.kernel().get(0);
    Symbol symbol = item.rule().right().get(item.dot() - 1);
    return symbol instanceof Terminal
        || rules.getOrDefault(symbol, List.of()).stream()
            .anyMatch(rule -> !first.ofRest(items.item(rule, 0)).isEmpty());
  }

  /** The nearest rule that declares one of the sets, and is or may be under way. */
  private Rule blamed(int index, int mask) {
    for (int at = index; ; at = parents.get(at)) {
      Copy copy = copies.get(at);
      Stream<Rule> begun = given.states().get(copy.state()).kernel().stream().map(Item::rule);
      Stream<Rule> beginning =
          at == index
              ? Stream.empty()
              : around(copy).keySet().stream()
                  .flatMap(left -> rules.getOrDefault(left, List.of()).stream())
                  .filter(
                      rule ->
                          !rule.right().isEmpty() && rule.right().get(0) instanceof Nonterminal);
      Optional<Rule> found =
          (at == index ? begun : Stream.concat(beginning, begun))
              .filter(rule -> (inside(rule, 0) & mask) != 0)
              .findFirst();
      if (found.isPresent() || at == 0) {
        return found.orElseThrow();
      }
    }
  }
}
