package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Choices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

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
    List<Contest> contests = new ArrayList<>();
    for (int token = contested.nextSetBit(0); token >= 0; token = contested.nextSetBit(token + 1)) {
      contests.add(contest(core, token, moves(core, token, lalr)));
    }
    return contests;
  }

  private static int[] moves(Core core, int token, Lookaheads lalr) {
    int[] moves = new int[core.reductions.length + 1];
    int count = 0;
    if (core.position(token) >= 0) {
      moves[count++] = Contest.SHIFT;
    }
    for (int item : core.reductions) {
      if (lalr.ofItem(core.index, item).get(token)) {
        moves[count++] = item;
      }
    }
    return Arrays.copyOf(moves, count);
  }

  private Contest contest(Core core, int token, int[] moves) {
    budget.spend(core.reductions.length + moves.length * (16L + moves.length));
    if (ignored.get(token)) {
      return new Contest(token, moves, false, (move, other) -> Verdict.UNSETTLED);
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
        claims.isEmpty() && !followsYacc,
        followsYacc || moves[0] != Contest.SHIFT || moves.length == 2
            ? judge
            : withoutProxy(judge, moves));
  }

  /**
   * A shift that loses to one reduction must not take another down with it, or the first would win
   * a conflict between the two that nobody declared.
   */
  private static Contest.Judge withoutProxy(Contest.Judge judge, int[] moves) {
    List<Integer> winners = new ArrayList<>();
    for (int at = 1; at < moves.length; at++) {
      if (judge.compare(Contest.SHIFT, moves[at]) == Verdict.SECOND_WINS) {
        winners.add(moves[at]);
      }
    }
    return (move, other) -> {
      Verdict verdict = judge.compare(move, other);
      if (move == Contest.SHIFT && verdict != Verdict.SECOND_WINS) {
        for (int winner : winners) {
          if (judge.compare(Math.min(winner, other), Math.max(winner, other))
              == Verdict.UNSETTLED) {
            return Verdict.UNSETTLED;
          }
        }
      }
      return verdict;
    };
  }
}
