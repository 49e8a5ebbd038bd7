package dev.prodigram.cli.lex;

import dev.prodigram.cli.export.StateElimination;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What Lex reads from the rule that enters a start condition to one that leaves it, as one regex.
 * Merely repeating the rules would also take {@code \"} as a backslash and a closing quote. So this
 * builds an automaton in which a piece may end only if no rule goes on to a longer match.
 */
final class Excursion {
  private static final int MAX_STATES = 300;

  private enum Role {
    OPENS,
    CONTINUES,
    CLOSES
  }

  private record Part(Dfa automaton, Role role) {}

  /**
   * One way to cut the text so far into pieces.
   *
   * @param piece each part's state in the last piece; empty once the closing piece has ended
   * @param earlier their states in earlier pieces, of which none may accept again
   */
  private record Cut(List<Integer> piece, Set<List<Integer>> earlier) {}

  private static final Cut CLOSED = new Cut(List.of(), Set.of());

  private final List<Part> parts = new ArrayList<>();

  private Excursion(Matching opening, List<Matching> rules) {
    opening.regex().branches().forEach(it -> parts.add(new Part(it.body(), Role.OPENS)));
    for (Matching rule : rules) {
      Role role = rule.action().leaves() ? Role.CLOSES : Role.CONTINUES;
      rule.regex().branches().forEach(it -> parts.add(new Part(it.body(), role)));
    }
  }

  /**
   * The regex, unless it is too large. Look-around is left out.
   *
   * @param rules those of the condition, in order
   * @param mayStayOpen whether the text may also end before a closing piece
   */
  static Optional<Regex> of(Matching opening, List<Matching> rules, boolean mayStayOpen) {
    // The second round starts from the minimal automaton, and so gives a shorter regex.
    return new Excursion(opening, rules)
        .automaton(mayStayOpen)
        .flatMap(Excursion::regex)
        .flatMap(first -> regex(first.branches().get(0).body()));
  }

  private static Optional<Regex> regex(Dfa automaton) {
    Optional<String> source = StateElimination.regex(automaton);
    try {
      return source.isEmpty()
          ? Optional.empty()
          : Optional.of(RegexCompiler.compile(source.get(), false));
    } catch (RegexException tooLarge) {
      return Optional.empty();
    }
  }

  private Optional<Dfa> automaton(boolean mayStayOpen) {
    List<CodePoints> alphabet = alphabet();
    List<Set<Cut>> found = new ArrayList<>(List.of(Set.of(new Cut(start(true), Set.of()))));
    List<Dfa.State> states = new ArrayList<>();
    while (states.size() < found.size() && found.size() <= MAX_STATES) {
      Set<Cut> cuts = found.get(states.size());
      Map<Integer, CodePoints> labels = new TreeMap<>();
      for (CodePoints alike : alphabet) {
        Set<Cut> next = new HashSet<>();
        cuts.stream().filter(it -> !it.equals(CLOSED)).forEach(it -> read(it, alike.first(), next));
        if (!next.isEmpty()) {
          if (!found.contains(next)) {
            found.add(next);
          }
          labels.merge(found.indexOf(next), alike, CodePoints::union);
        }
      }
      states.add(
          new Dfa.State(
              cuts.contains(CLOSED)
                  || (mayStayOpen && cuts.stream().anyMatch(it -> it.piece.equals(start(false)))),
              labels.entrySet().stream()
                  .map(it -> new Dfa.Edge(it.getValue(), it.getKey()))
                  .toList()));
    }
    return found.size() > MAX_STATES ? Optional.empty() : Optional.of(new Dfa(states));
  }

  private void read(Cut cut, int character, Set<Cut> next) {
    Set<List<Integer>> earlier = new HashSet<>();
    cut.earlier.stream()
        .map(it -> step(it, character))
        .filter(Excursion::isAlive)
        .forEach(earlier::add);
    List<Integer> piece = step(cut.piece, character);
    if (!isAlive(piece) || earlier.stream().anyMatch(it -> winner(it).isPresent())) {
      return;
    }
    next.add(new Cut(piece, Set.copyOf(earlier)));
    earlier.add(piece);
    winner(piece)
        .ifPresent(role -> next.add(role == Role.CLOSES ? CLOSED : new Cut(start(false), earlier)));
  }

  private List<Integer> start(boolean opens) {
    return parts.stream().map(it -> (it.role == Role.OPENS) == opens ? 0 : Dfa.DEAD).toList();
  }

  private List<Integer> step(List<Integer> states, int character) {
    return IntStream.range(0, parts.size())
        .mapToObj(at -> parts.get(at).automaton.step(states.get(at), character))
        .toList();
  }

  private static boolean isAlive(List<Integer> states) {
    return states.stream().anyMatch(state -> state != Dfa.DEAD);
  }

  /** As in Lex, the first rule wins a tie. */
  private Optional<Role> winner(List<Integer> states) {
    return IntStream.range(0, parts.size())
        .filter(at -> parts.get(at).automaton.accepts(states.get(at)))
        .mapToObj(at -> parts.get(at).role)
        .findFirst();
  }

  /** The sets of characters that no part tells apart. */
  private List<CodePoints> alphabet() {
    List<CodePoints> sets = List.of(CodePoints.ALL);
    for (Part part : parts) {
      for (Dfa.State state : part.automaton.states()) {
        for (Dfa.Edge edge : state.edges()) {
          sets =
              sets.stream()
                  .flatMap(it -> Stream.of(it.intersect(edge.label()), it.minus(edge.label())))
                  .filter(it -> !it.isEmpty())
                  .toList();
        }
      }
    }
    return sets;
  }
}
