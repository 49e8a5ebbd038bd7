package dev.prodigram.processor.lr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CanonicalTwinTest {
  private static final int LONGEST_PREFIX = 5;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void actsAsCanonicalLr1(boolean withChoices) {
    int split = 0;
    int free = 0;
    for (Twins twins : Twins.random(withChoices)) {
      compareStates(twins);
      split += twins.isSplit() ? 1 : 0;
      if (twins.ours().conflicts().isEmpty()) {
        free++;
        Recognizer ours = new Recognizer(twins.ours());
        Recognizer canonical = new Recognizer(twins.canonical());
        compareRuns(twins, ours.start(), canonical.start(), LONGEST_PREFIX);
      }
    }
    assertThat(split).isAtLeast(Twins.SEEDS / 20);
    assertThat(free).isAtLeast(Twins.SEEDS / 10);
  }

  /** Walks both automata along every path, and wants the same moves and the same conflicts. */
  private static void compareStates(Twins twins) {
    Set<List<Integer>> seen = new HashSet<>();
    Deque<List<Integer>> work = new ArrayDeque<>(List.of(List.of(0, 0)));
    Set<Conflict> confirmed = new HashSet<>();
    while (!work.isEmpty()) {
      List<Integer> pair = work.remove();
      if (!seen.add(pair)) {
        continue;
      }
      State ours = twins.ours().states().get(pair.get(0));
      State theirs = twins.canonical().states().get(pair.get(1));
      theirs.gotos().forEach((symbol, to) -> work.add(List.of(ours.gotos().get(symbol), to)));
      for (Terminal token : theirs.moves().keySet()) {
        List<Move> wanted = theirs.moves().get(token);
        List<Move> found = ours.moves().getOrDefault(token, List.of());
        if (wanted.size() > 1) {
          confirmed.add(new Conflict(ours.index(), token, found));
        } else if (wanted.size() == 1 && found.size() > 1) {
          // A context may share the state of a conflict, which another context must confirm.
          found = found.subList(0, 1);
        }
        assertWithMessage(twins.text()).that(untargeted(found)).isEqualTo(untargeted(wanted));
        if (!wanted.isEmpty() && wanted.get(0) instanceof Move.Shift shift) {
          work.add(List.of(((Move.Shift) found.get(0)).target(), shift.target()));
        }
        if (ours.forced().isPresent()) {
          assertWithMessage(twins.text())
              .that(wanted)
              .containsExactly(new Move.Reduce(ours.forced().get()));
        }
      }
    }
    assertWithMessage(twins.text())
        .that(twins.ours().conflicts())
        .containsExactlyElementsIn(confirmed);
  }

  private static List<Move> untargeted(List<Move> moves) {
    return moves.stream()
        .map(move -> move instanceof Move.Shift ? new Move.Shift(0) : move)
        .toList();
  }

  /** Tries every token after every short prefix, and wants the same errors and reductions. */
  private static void compareRuns(
      Twins twins, Recognizer.Stack ourStack, Recognizer.Stack theirStack, int depth) {
    Recognizer ours = new Recognizer(twins.ours());
    Recognizer theirs = new Recognizer(twins.canonical());
    List<Terminal> expected = theirs.expected(theirStack);
    assertWithMessage(twins.text()).that(ours.expected(ourStack)).isEqualTo(expected);
    for (Terminal token : expected) {
      List<Rule> found = new ArrayList<>();
      List<Rule> wanted = new ArrayList<>();
      Recognizer.Stack ourNext = ours.advance(ourStack, token, found::add).orElseThrow();
      Recognizer.Stack theirNext = theirs.advance(theirStack, token, wanted::add).orElseThrow();
      assertWithMessage(twins.text()).that(found).isEqualTo(wanted);
      if (depth > 0 && !token.equals(Terminal.END)) {
        compareRuns(twins, ourNext, theirNext, depth - 1);
      }
    }
  }
}
