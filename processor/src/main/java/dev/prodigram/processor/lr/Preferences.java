package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies {@code @Prefer}. */
final class Preferences {
  private static final int SHIFT_LENGTH = Integer.MAX_VALUE;
  private static final int READING_ON_LENGTH = SHIFT_LENGTH - 1;

  private final Items items;
  private final Continuations continuations;
  private final Claimants claimants;

  /** For each token, the rules with an owner that prefers it. */
  private final Map<Integer, List<Rule>> preferring = new HashMap<>();

  /**
   * A move's claim to a token.
   *
   * @param productions those that the move belongs to and that prefer the token; never empty
   * @param length how long a reading the move makes
   * @param builds the nonterminal that the move reduces to, or -1
   */
  record Claim(int move, Set<Production> productions, int length, int builds) {}

  Preferences(Items items, Continuations continuations, Claimants claimants) {
    this.items = items;
    this.claimants = claimants;
    this.continuations = continuations;
    for (Rule rule : items.grammar.rules()) {
      for (Production owner : rule.owners()) {
        for (Terminal token : items.grammar.choices().preferred().getOrDefault(owner, Set.of())) {
          preferring.computeIfAbsent(token.index(), unused -> new ArrayList<>()).add(rule);
        }
      }
    }
  }

  /** The claims of those moves that have one. */
  Map<Integer, Claim> claims(Core core, int token, int[] moves) {
    List<Rule> rules = preferring.get(token);
    if (rules == null) {
      return Map.of();
    }
    int[] present =
        IntStream.concat(
                Arrays.stream(core.kernel).filter(item -> !items.isAugmented(item)),
                rules.stream()
                    .filter(rule -> core.position(items.number(rule.left())) >= 0)
                    .mapToInt(rule -> items.item(rule, 0)))
            .toArray();
    Map<Integer, Claim> claims = new HashMap<>();
    for (int move : moves) {
      Set<Production> productions = new HashSet<>();
      for (int item : present) {
        if (continuations.continues(item, token, move)) {
          productions.addAll(claimants.of(core, item, token));
        }
      }
      int length = SHIFT_LENGTH;
      if (move != Contest.SHIFT) {
        // What a reduction builds can always go on in a rule that begins with its own nonterminal.
        for (Rule rule : rules) {
          int item = items.item(rule, 0);
          if (items.left(item) == items.left(move)
              && items.next(item) == items.left(move)
              && continuations.continues(item + 1, token, Contest.SHIFT)) {
            productions.addAll(claimants.of(core, item, items.dot(move), token));
          }
        }
        length = productions.isEmpty() ? items.dot(move) : READING_ON_LENGTH;
        productions.addAll(claimants.of(core, move, token));
      }
      if (!productions.isEmpty()) {
        claims.put(
            move,
            new Claim(move, productions, length, move == Contest.SHIFT ? -1 : items.left(move)));
      }
    }
    return claims;
  }

  /** Compares two moves, at least one of which has a claim. */
  static Verdict compare(@Nullable Claim one, @Nullable Claim other) {
    if (one == null || other == null) {
      return one == null ? Verdict.SECOND_WINS : Verdict.FIRST_WINS;
    }
    if (Collections.disjoint(one.productions(), other.productions())) {
      return Verdict.UNSETTLED;
    }
    if (one.length() != other.length()) {
      return one.length() > other.length() ? Verdict.FIRST_WINS : Verdict.SECOND_WINS;
    }
    if (one.length() == READING_ON_LENGTH || one.builds() != other.builds()) {
      // The choice is between two parts, or two places for the production, and not its own to make.
      return Verdict.UNSETTLED;
    }
    return one.move() < other.move() ? Verdict.FIRST_WINS : Verdict.SECOND_WINS;
  }
}
