package dev.prodigram.runtime.internal.recovery;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.lex.Hashes;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stacks of states that a parser can have after some tokens: one, unless a fork is open. They
 * are immutable and share their lower parts, so a search can try many tokens from each.
 */
public final class SimulatedStacks implements LexerContext {
  /**
   * A search follows no more readings than this. It may then miss a repair, but finds no false one.
   */
  private static final int MAX_READINGS = 64;

  /** A state on top of others. Equal hashes are taken for equal stacks. */
  public static final class Link {
    public final int state;
    final @Nullable Link below;
    final int depth;
    final boolean isEmpty;

    /** The state whose symbol holds the last token. */
    final int holder;

    final long hash;

    public Link(int state, @Nullable Link below, boolean isEmpty) {
      this.state = state;
      this.below = below;
      this.isEmpty = isEmpty;
      this.depth = below == null ? 0 : below.depth + 1;
      this.holder = below != null && isEmpty ? below.holder : state;
      this.hash = Hashes.mix(below == null ? 0 : below.hash, 2L * state + (isEmpty ? 1 : 0));
    }

    public Link down(int count) {
      Link link = this;
      for (int i = 0; i < count; i++) {
        link = requireNonNull(link.below);
      }
      return link;
    }
  }

  /** None once the end of input has been accepted. */
  public final List<Link> tops;

  private final TokenEditor words;
  private final StateTable states;

  private SimulatedStacks(TokenEditor words, List<Link> tops) {
    this.words = words;
    this.states = words.tables.states;
    this.tops = tops;
  }

  static SimulatedStacks of(ParseStack stack, TokenEditor words) {
    Link top = new Link(stack.states[0], null, false);
    for (int slot = 1; slot <= stack.top; slot++) {
      top = new Link(stack.states[slot], top, stack.starts[slot] == ParseStack.EMPTY);
    }
    words.steps += stack.top;
    return new SimulatedStacks(words, List.of(top));
  }

  long hash() {
    long hash = 0;
    for (int i = 0; i < tops.size(); i++) {
      hash += tops.get(i).hash;
    }
    return hash;
  }

  @Override
  public int row() {
    return tops.size() == 1 ? states.rows[tops.get(0).state] : StateTable.OPEN_ROW;
  }

  @Override
  public Fit fit(int token) {
    if (take(token, true) != null) {
      return Fit.FREE;
    }
    return states.hasGlue && take(token, false) != null ? Fit.GLUED : Fit.NO;
  }

  /**
   * The depth of the first symbol of the production or repeat that the last token is sure to
   * finish, or -1 if there is none.
   */
  int beginOfFinished() {
    Link top = tops.get(0);
    int rule = states.forced[top.state];
    if (rule < 0 || words.tables.rules.length[rule] == 0) {
      return -1;
    }
    boolean isStep = words.tables.outline().extendsList.get(rule);
    return top.depth + (isStep ? 2 : 1) - words.tables.rules.length[rule];
  }

  /** The readings after the token, or null if none can take it. */
  public @Nullable SimulatedStacks take(int token, boolean afterGap) {
    List<Link> taken = null;
    for (int i = 0; i < tops.size(); i++) {
      if (states.move(tops.get(i).state, token) != StateTable.ERROR) {
        taken = taken == null ? new ArrayList<>(2) : taken;
        follow(tops.get(i), token, afterGap, taken);
      }
    }
    return taken == null || taken.isEmpty()
        ? null
        : new SimulatedStacks(words, token == TokenTable.END ? List.of() : taken);
  }

  private void follow(Link top, int token, boolean afterGap, List<Link> taken) {
    List<Link> pending = null;
    int next = 0;
    for (Link link = top; link != null; ) {
      int move = states.move(link.state, token);
      if (StateTable.isFork(move)) {
        pending = pending == null ? new ArrayList<>() : pending;
        for (int choice : states.choices(move)) {
          Link reduced = make(choice, link, token, afterGap, taken);
          if (reduced != null && pending.size() < 4 * MAX_READINGS + top.depth) {
            pending.add(reduced);
          }
        }
        link = null;
      } else {
        link = make(move, link, token, afterGap, taken);
      }
      if (link == null && pending != null && next < pending.size()) {
        link = pending.get(next++);
      }
    }
  }

  /** Makes one move, and returns the stack if that was a reduction. */
  private @Nullable Link make(int move, Link link, int token, boolean afterGap, List<Link> taken) {
    words.steps++;
    if (move < StateTable.ACCEPT) {
      int rule = StateTable.rule(move);
      Link below = link;
      boolean isEmpty = true;
      for (int i = words.tables.rules.length[rule]; i > 0; i--) {
        isEmpty &= below.isEmpty;
        below = requireNonNull(below.below);
      }
      return below.depth >= words.maxDepth
          ? null
          : new Link(states.target(below.state, words.tables.rules.left[rule]), below, isEmpty);
    }
    if (move == StateTable.ACCEPT) {
      taken.add(link);
    } else if (move > 0 && !(afterGap && states.isGlued(link.holder, token))) {
      Link shifted = new Link(move, link, false);
      for (Link other : taken) {
        if (other.hash == shifted.hash) {
          return null;
        }
      }
      if (taken.size() < MAX_READINGS) {
        taken.add(shifted);
      }
    }
    return null;
  }
}
