package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Choices;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the tokens with more than one LALR(1) move, and asks the declared choices about them. */
final class Contests {
  private final Preferences preferences;
  private final Precedences precedences;
  private final boolean followsYacc;
  private final BitSet ignored;
  private final Budget budget;

  /** The choices will settle nothing for the {@code ignored} tokens. */
  Contests(Items items, FirstSets first, List<Node> cores, BitSet ignored, Budget budget) {
    Continuations continuations = new Continuations(items, first);
    this.preferences = new Preferences(items, continuations, new Claimants(items, cores, budget));
    this.precedences = new Precedences(items, first, continuations);
    this.followsYacc = items.grammar.choices().tables().stream().anyMatch(Choices.Table::yacc);
    this.ignored = ignored;
    this.budget = budget;
  }

  /** The core's contests, in the order of their tokens. */
  List<Contest> of(Core core, Lookaheads lalr) {
    if (core.reductions.length == 0) {
      return List.of();
    }
    BitSet seen = new BitSet();
    BitSet contested = new BitSet();
    for (int position = 0; position < core.shifts; position++) {
      seen.set(core.symbols[position]);
    }
    for (int item : core.reductions) {
      BitSet again = (BitSet) seen.clone();
      again.and(lalr.ofItem(core.index, item));
      contested.or(again);
      seen.or(lalr.ofItem(core.index, item));
    }
    return contested.stream().mapToObj(token -> contest(core, token, lalr)).toList();
  }

  private Contest contest(Core core, int token, Lookaheads lalr) {
    int[] moves =
        IntStream.concat(
                core.position(token) >= 0 ? IntStream.of(Contest.SHIFT) : IntStream.empty(),
                Arrays.stream(core.reductions)
                    .filter(item -> lalr.ofItem(core.index, item).get(token)))
            .toArray();
    budget.spend(core.reductions.length + moves.length * (16L + moves.length));
    if (ignored.get(token)) {
      return new Contest(token, moves, (move, other) -> Verdict.UNSETTLED);
    }
    Map<Integer, Preferences.Claim> claims = preferences.claims(core, token, moves);
    Contest.Judge judge =
        (move, other) ->
            claims.containsKey(move) || claims.containsKey(other)
                ? Preferences.compare(claims.get(move), claims.get(other))
                : precedences.compare(core, token, move, other);
    return new Contest(
        token,
        moves,
        followsYacc || moves[0] != Contest.SHIFT ? judge : withoutProxy(judge, moves));
  }

  /**
   * A shift that loses to one reduction must not take another down with it, or the first would win
   * a conflict between the two that nobody declared.
   */
  private static Contest.Judge withoutProxy(Contest.Judge judge, int[] moves) {
    int[] winners =
        Arrays.stream(moves)
            .skip(1)
            .filter(move -> judge.compare(Contest.SHIFT, move) == Verdict.SECOND_WINS)
            .toArray();
    return (move, other) -> {
      Verdict verdict = judge.compare(move, other);
      boolean byProxy =
          move == Contest.SHIFT
              && verdict != Verdict.SECOND_WINS
              && Arrays.stream(winners)
                  .anyMatch(
                      winner ->
                          judge.compare(Math.min(winner, other), Math.max(winner, other))
                              == Verdict.UNSETTLED);
      return byProxy ? Verdict.UNSETTLED : verdict;
    };
  }
}
