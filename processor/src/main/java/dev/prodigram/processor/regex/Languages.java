package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.SubsetConstruction.Goal;
import java.util.List;

/** Operations on regular languages, all paid for from one budget. */
final class Languages {
  private static final Dfa NOTHING = new Dfa(List.of(new Dfa.State(false, List.of())));

  private final Budget budget;

  Languages(Budget budget) {
    this.budget = budget;
  }

  /** The texts of a node that holds no look-around. */
  Dfa of(Node node) throws RegexException {
    Nfa nfa = new Nfa(budget, false);
    List<Integer> starts = List.of(nfa.add(node, Nfa.FIRST_FINAL));
    return new SubsetConstruction(nfa, Goal.FIRST, budget).from(starts);
  }

  Dfa union(Dfa first, Dfa second) throws RegexException {
    return of(Node.choice(new Node.Compiled(first), new Node.Compiled(second)));
  }

  Dfa intersect(Dfa first, Node second) throws RegexException {
    return combine(first, second, Goal.BOTH);
  }

  Dfa minus(Dfa first, Node second) throws RegexException {
    return combine(first, second, Goal.ONLY_FIRST);
  }

  Dfa complement(Dfa language) throws RegexException {
    return minus(of(Node.Repeat.ANYTHING), new Node.Compiled(language));
  }

  /** The texts whose last code point is in the set. */
  Dfa endingIn(Dfa language, CodePoints set) throws RegexException {
    CodePoints last = language.lasts();
    if (last.intersect(set).isEmpty()) {
      return NOTHING;
    }
    return last.minus(set).isEmpty() && !language.accepts(0)
        ? language
        : intersect(language, Node.sequence(Node.Repeat.ANYTHING, new Node.Chars(set)));
  }

  /** The texts that lead from a state of an automaton to acceptance. */
  Dfa from(Dfa automaton, int state) throws RegexException {
    Nfa nfa = new Nfa(budget, false);
    // A copy keeps the order of its states.
    int start = nfa.add(new Node.Compiled(automaton), Nfa.FIRST_FINAL) + state;
    return new SubsetConstruction(nfa, Goal.FIRST, budget).from(List.of(start));
  }

  /** The texts that start with no other text of the language. */
  Dfa shortest(Dfa language) throws RegexException {
    Dfa.State end = new Dfa.State(true, List.of());
    List<Dfa.State> cut =
        language.states().stream().map(state -> state.accepting() ? end : state).toList();
    return of(new Node.Compiled(new Dfa(cut)));
  }

  /** The texts that start with a text of the language. */
  static Node startingWith(Dfa language) {
    return Node.sequence(new Node.Compiled(language), Node.Repeat.ANYTHING);
  }

  /** What may lie on one side of a position, up to the input's edge, for its guards to hold. */
  Dfa allowedBy(List<Regex.Guard> guards, boolean behind) throws RegexException {
    Dfa allowed = of(Node.Repeat.ANYTHING);
    for (Regex.Guard guard : guards) {
      if (guard.behind() == behind) {
        Node seen = startingWith(guard.text());
        allowed = guard.negated() ? minus(allowed, seen) : intersect(allowed, seen);
      }
    }
    return allowed;
  }

  private Dfa combine(Dfa first, Node second, Goal goal) throws RegexException {
    Nfa nfa = new Nfa(budget, false);
    int firstStart = nfa.add(new Node.Compiled(first), Nfa.FIRST_FINAL);
    int secondStart = nfa.add(second, Nfa.SECOND_FINAL);
    return new SubsetConstruction(nfa, goal, budget).from(List.of(firstStart, secondStart));
  }
}
