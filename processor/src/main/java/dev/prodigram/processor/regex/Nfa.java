package dev.prodigram.processor.regex;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * A nondeterministic automaton, built from its end backwards (Thompson, "Regular Expression Search
 * Algorithm", 1968). It has two final states, so that it can run two languages side by side.
 */
final class Nfa {
  static final int FIRST_FINAL = 0;
  static final int SECOND_FINAL = 1;

  /** How a state moves on to its successors. */
  enum Kind {
    /** Freely, preferring the earlier ones. */
    FORK,
    /** By reading a code point of the label. */
    READ,
    /** Freely, unless the next code point is in the label. */
    BARRIER,
    /** Freely, if the state's {@link #guardAt guard} holds. */
    GUARD,
    /** Freely, into a round of a repeat that might take no text. */
    ROUND_START,
    /** To the first if the round took text, and else to the second, which leaves the repeat. */
    ROUND_END
  }

  record State(Kind kind, CodePoints label, List<Integer> successors) {}

  private final List<State> states = new ArrayList<>();
  private final Map<Integer, Guard> guards = new HashMap<>();
  private final IdentityHashMap<Node.Look, List<List<Guard>>> looks = new IdentityHashMap<>();
  private final Budget budget;
  private final boolean withBarriers;

  /** With barriers, an atomic part is left only where it cannot be lengthened. */
  Nfa(Budget budget, boolean withBarriers) throws RegexException {
    this.budget = budget;
    this.withBarriers = withBarriers;
    fork(List.of());
    fork(List.of());
  }

  List<State> states() {
    return states;
  }

  Guard guardAt(int state) {
    return requireNonNull(guards.get(state));
  }

  boolean hasBarriers() {
    return withBarriers;
  }

  /** Adds states that match a node and go on to {@code next}; gives the first. */
  int add(Node node, int next) throws RegexException {
    budget.spend(10);
    if (node instanceof Node.Chars chars) {
      return add(new State(Kind.READ, chars.set(), List.of(next)));
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, next);
    } else if (node instanceof Node.Look look) {
      return look(look, next);
    } else if (node instanceof Node.Compiled compiled) {
      return copy(compiled.automaton(), next, false);
    } else if (node instanceof Node.Atomic atomic && withBarriers) {
      return copy(atomic.texts(), next, true);
    } else if (node instanceof Node.Choice) {
      List<Integer> entries = new ArrayList<>();
      for (Node alternative : node.children()) {
        entries.add(add(alternative, next));
      }
      return fork(entries);
    }
    List<Node> items = node.children();
    int entry = next;
    for (int i = items.size() - 1; i >= 0; i--) {
      entry = add(items.get(i), entry);
    }
    return entry;
  }

  private int add(State state) throws RegexException {
    if (states.size() == Budget.MAX_NFA_STATES) {
      throw Mistake.TOO_MANY_STATES.at(0, Budget.MAX_DFA_STATES);
    }
    states.add(state);
    return states.size() - 1;
  }

  private int look(Node.Look look, int next) throws RegexException {
    if (!looks.containsKey(look)) {
      looks.put(look, new LookArounds(budget).alternatives(look));
    }
    List<Integer> entries = new ArrayList<>();
    for (List<Guard> alternative : requireNonNull(looks.get(look))) {
      int entry = next;
      for (Guard guard : alternative) {
        entry = add(new State(Kind.GUARD, CodePoints.NONE, List.of(entry)));
        guards.put(entry, guard);
      }
      entries.add(entry);
    }
    return fork(entries);
  }

  private int repeat(Node.Repeat repeat, int next) throws RegexException {
    int entry = next;
    int required = repeat.min();
    boolean mayIdle = Length.of(repeat.body()).min() == 0;
    if (repeat.max() == Node.UNBOUNDED) {
      List<Integer> exits = new ArrayList<>();
      int loop = fork(exits);
      int round = round(repeat.body(), mayIdle, loop, next);
      exits.addAll(repeat.lazy() ? List.of(next, round) : List.of(round, next));
      entry = required == 0 ? loop : round;
      required--;
    } else {
      for (int i = repeat.min(); i < repeat.max(); i++) {
        int round = round(repeat.body(), mayIdle && entry != next, entry, next);
        entry = fork(repeat.lazy() ? List.of(next, round) : List.of(round, next));
      }
    }
    for (int i = 0; i < required; i++) {
      entry = add(repeat.body(), entry);
    }
    return entry;
  }

  /** Java leaves a repeat after a round that took no text. */
  private int round(Node body, boolean mayIdle, int again, int exit) throws RegexException {
    if (!mayIdle) {
      return add(body, again);
    }
    int end = add(new State(Kind.ROUND_END, CodePoints.NONE, List.of(again, exit)));
    return add(new State(Kind.ROUND_START, CodePoints.NONE, List.of(add(body, end))));
  }

  private int copy(Dfa automaton, int next, boolean atomic) throws RegexException {
    int base = states.size();
    for (int i = 0; i < automaton.states().size(); i++) {
      fork(new ArrayList<>());
    }
    for (int i = 0; i < automaton.states().size(); i++) {
      List<Integer> successors = states.get(base + i).successors();
      for (Dfa.Edge edge : automaton.states().get(i).edges()) {
        successors.add(add(new State(Kind.READ, edge.label(), List.of(base + edge.target()))));
      }
      if (automaton.accepts(i) && atomic) {
        CodePoints extensions = automaton.states().get(i).readable();
        budget.spend(10L * extensions.ranges().size());
        successors.add(add(new State(Kind.BARRIER, extensions, List.of(next))));
      } else if (automaton.accepts(i)) {
        successors.add(next);
      }
    }
    return base;
  }

  private int fork(List<Integer> successors) throws RegexException {
    return add(new State(Kind.FORK, CodePoints.NONE, successors));
  }
}
