package dev.prodigram.processor.lr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeetingsTest {
  @Test
  void looksThroughAMergedState() {
    Grammar grammar = TestGrammars.parse("S = a N x | b N y | c N z | c N y; N = n");
    Meetings meetings = new Meetings(AutomatonBuilder.build(grammar));
    Terminal y = TestGrammars.token(grammar, "y");

    assertThat(meetings.meeting(TestGrammars.token(grammar, "x"), y)).isEmpty();
    assertThat(meetings.meeting(TestGrammars.token(grammar, "z"), y)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithCanonicalLr1(boolean withChoices) {
    int apart = 0;
    for (Twins twins : Twins.random(withChoices)) {
      if (twins.ours().conflicts().isEmpty()) {
        Set<Set<Terminal>> points = acceptableSets(twins.canonical(), !withChoices);
        Meetings meetings = new Meetings(twins.ours());
        checkContexts(twins, meetings.contexts(), points);
        for (Terminal a : twins.ours().grammar().terminals()) {
          for (Terminal b : twins.ours().grammar().terminals()) {
            boolean meet = points.stream().anyMatch(set -> set.contains(a) && set.contains(b));
            apart += meet ? 0 : 1;
            assertWithMessage("%s and %s in\n%s", a, b, twins.text())
                .that(meetings.meeting(a, b).isPresent())
                .isEqualTo(meet);
          }
        }
      }
    }
    assertThat(apart).isAtLeast(Twins.SEEDS);
  }

  private static void checkContexts(
      Twins twins, Collection<Set<Terminal>> contexts, Set<Set<Terminal>> points) {
    for (Set<Terminal> point : points) {
      assertWithMessage(twins.text())
          .that(
              contexts.stream().filter(point::containsAll).flatMap(Set::stream).distinct().toList())
          .containsExactlyElementsIn(point);
    }
  }

  /** The tokens acceptable at each point where one is read. */
  private static Set<Set<Terminal>> acceptableSets(Automaton canonical, boolean exactStates) {
    Set<Set<Terminal>> sets = new HashSet<>();
    if (exactStates) {
      sets.add(canonical.states().get(0).moves().keySet());
      for (State state : canonical.states()) {
        shifts(state).forEach(to -> sets.add(canonical.states().get(to).moves().keySet()));
      }
    } else {
      // A choice may refuse a token after some reductions, so whole stacks must be tried.
      explore(canonical, new ArrayList<>(List.of(0)), true, sets);
    }
    return sets;
  }

  /** Tries the stacks that hold no state twice, up to a depth that these grammars need. */
  private static void explore(
      Automaton automaton, List<Integer> stack, boolean reads, Set<Set<Terminal>> sets) {
    State top = automaton.states().get(stack.get(stack.size() - 1));
    if (reads) {
      sets.add(
          top.moves().keySet().stream()
              .filter(token -> accepts(automaton, new ArrayList<>(stack), token))
              .collect(Collectors.toSet()));
    }
    List<Integer> shifts = shifts(top);
    for (int next : Stream.concat(shifts.stream(), top.gotos().values().stream()).toList()) {
      if (!stack.contains(next) && stack.size() < 12) {
        stack.add(next);
        explore(automaton, stack, shifts.contains(next), sets);
        stack.remove(stack.size() - 1);
      }
    }
  }

  private static boolean accepts(Automaton automaton, List<Integer> stack, Terminal token) {
    while (true) {
      State top = automaton.states().get(stack.get(stack.size() - 1));
      List<Move> moves = top.moves().getOrDefault(token, List.of());
      if (moves.isEmpty() || !(moves.get(0) instanceof Move.Reduce reduce)) {
        return !moves.isEmpty();
      }
      stack.subList(stack.size() - reduce.rule().right().size(), stack.size()).clear();
      State uncovered = automaton.states().get(stack.get(stack.size() - 1));
      stack.add(uncovered.gotos().get(reduce.rule().left()));
    }
  }

  private static List<Integer> shifts(State state) {
    return state.moves().values().stream()
        .flatMap(List::stream)
        .filter(Move.Shift.class::isInstance)
        .map(move -> ((Move.Shift) move).target())
        .toList();
  }
}
