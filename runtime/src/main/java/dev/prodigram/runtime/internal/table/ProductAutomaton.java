package dev.prodigram.runtime.internal.table;

import dev.prodigram.runtime.internal.table.TokenTable.Branch;
import dev.prodigram.runtime.internal.table.TokenTable.Guard;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs all of a grammar's character automata in step, for the {@link LazyDfa}.
 *
 * <p>A tuple holds the state of the literals; then, for each branch of each regex, its state and
 * those of the look-arounds that begin it; and then how much of each comment's opening is still to
 * come. The last place is 1 before the first character, if a token that is tried has claims. In
 * each place 0 is dead.
 */
final class ProductAutomaton {
  private final TokenTable table;
  private final int[] cells;
  private final int length;

  /** The classes of first characters at which the longest match may lose to a claim. */
  private final BitSet claimed = new BitSet();

  ProductAutomaton(TokenTable table) {
    this.table = table;
    cells = table.automata.cells;
    int places = 2 + table.forms.size();
    for (Regex regex : table.regexes) {
      for (Branch branch : regex.branches()) {
        places += 1 + branch.atStart().size();
      }
    }
    length = places;
    for (BitSet classes : table.claims) {
      claimed.or(classes);
    }
  }

  /** The tuple before any character, without the regexes that a row of moves refuses. */
  int[] start(int[] moves, int row) {
    int[] tuple = new int[length];
    int place = 0;
    tuple[place++] = table.literals;
    for (Regex regex : table.regexes) {
      boolean isTried =
          regex.kind() >= table.terminals || moves[row + regex.kind()] != StateTable.ERROR;
      for (Branch branch : regex.branches()) {
        tuple[place++] = isTried ? branch.state() : 0;
        for (Guard guard : branch.atStart()) {
          tuple[place++] = isTried && !guard.behind() ? guard.state() : 0;
        }
      }
    }
    for (Comment form : table.forms) {
      tuple[place++] = form.open().length();
    }
    for (int token = 0; token < table.terminals; token++) {
      if (!table.claims[token].isEmpty() && moves[row + token] != StateTable.ERROR) {
        tuple[place] = 1;
      }
    }
    return tuple;
  }

  /** The tuple after one more character, or null if the automata cannot tell the longest match. */
  int @Nullable [] next(int[] tuple, int characterClass) {
    if (tuple[length - 1] != 0 && claimed.get(characterClass)) {
      return null;
    }
    int[] next = new int[length];
    next[0] = cells[tuple[0] + characterClass];
    int place = 1;
    for (Regex regex : table.regexes) {
      for (Branch branch : regex.branches()) {
        // A cursor may read on to any length, and a lazy regex's first match hides its later ones.
        if (cells[tuple[place]] != 0 && (regex.hasCursor() || regex.lazy())) {
          return null;
        }
        next[place] = cells[tuple[place] + characterClass];
        boolean isAlive = next[place++] != 0;
        for (int guard = 0; guard < branch.atStart().size(); guard++, place++) {
          next[place] = isAlive ? look(tuple[place], characterClass) : 0;
        }
      }
    }
    for (Comment form : table.forms) {
      int rest = tuple[place];
      if (form.ignoreCase()) {
        if (rest > 0 && form.firsts().get(characterClass)) {
          return null;
        }
      } else if (rest > 0
          && table.automata.classOf(form.open().codePointAt(form.open().length() - rest))
              == characterClass) {
        if (rest == 1) {
          return null;
        }
        next[place] = rest - 1;
      }
      place++;
    }
    return next;
  }

  /**
   * The kinds that match just up to here, best first, given the class of the following character.
   * The list stops short of one that may match or not.
   */
  List<Integer> matches(int[] tuple, int following) {
    List<Integer> kinds = new ArrayList<>();
    int[] literals = table.endings[cells[tuple[0]]];
    for (int literal : literals) {
      if (!table.boundaries[literal].get(following)) {
        kinds.add(literal);
      }
    }
    int place = 1;
    for (Regex regex : table.regexes) {
      for (Branch branch : regex.branches()) {
        if (cells[tuple[place]] != 0 && !regex.reserves(literals)) {
          for (int kind : kinds) {
            if (kind < table.terminals && table.yields[kind].get(regex.kind())) {
              return List.of();
            }
          }
          if (!surelyHolds(branch, tuple, place + 1, following)) {
            return kinds;
          }
          kinds.add(regex.kind());
        }
        place += 1 + branch.atStart().size();
      }
    }
    return kinds;
  }

  private boolean surelyHolds(Branch branch, int[] tuple, int firstGuard, int following) {
    boolean holds = true;
    int place = firstGuard;
    for (Guard guard : branch.atStart()) {
      holds &= surelyHolds(guard, look(tuple[place++], following));
    }
    for (Guard guard : branch.atEnd()) {
      holds &= surelyHolds(guard, look(guard.state(), following));
    }
    return holds;
  }

  private boolean surelyHolds(Guard guard, int state) {
    return !guard.behind() && (guard.negated() ? state == 0 : cells[state] != 0);
  }

  /** Moves a look-ahead on. Once it has matched, it stays so. */
  private int look(int state, int characterClass) {
    return cells[state] != 0 ? state : cells[state + characterClass];
  }
}
