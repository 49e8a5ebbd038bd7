package dev.prodigram.processor.explain.search;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What two parsers have done so far, latest first, and how many symbols they have prepended. */
record Trail(Event event, @Nullable Trail earlier, int prepended) {
  /** Parses longer than this would fill screens, and can be exponential in the grammar's size. */
  static final int MAX_STEPS = 20_000;

  private static final int MAX_TOKENS = 1_000;

  /** One thing done. */
  sealed interface Event {}

  /** Nothing has been read yet. */
  record Began() implements Event {}

  /** Each parser took its own move of the dispute. */
  record Parted(Dispute dispute) implements Event {}

  /** The symbol was found to stand before everything so far. */
  record Prepended(Symbol symbol) implements Event {}

  /** Both parsers took the symbol. */
  record Took(Symbol symbol) implements Event {}

  /** One parser, or both, completed the rule. */
  record Completed(Rule rule, boolean byFirst, boolean bySecond) implements Event {}

  static final Trail EMPTY = new Trail(new Began(), null, 0);

  Trail then(Event next) {
    return new Trail(next, this, prepended + (next instanceof Prepended ? 1 : 0));
  }

  Dispute dispute() {
    Trail trail = this;
    while (!(trail.event instanceof Parted)) {
      trail = requireNonNull(trail.earlier);
    }
    return ((Parted) trail.event).dispute();
  }

  /** One parser's steps, with a shortest derivation for each nonterminal that was taken whole. */
  Optional<Parse> parse(boolean first, Derivations derivations) {
    List<Event> ordered = new ArrayList<>();
    Deque<Event> later = new ArrayDeque<>();
    for (Trail trail = this; trail != null; trail = trail.earlier) {
      if (trail.event instanceof Prepended) {
        ordered.add(trail.event);
      } else {
        later.addFirst(trail.event);
      }
    }
    ordered.addAll(later);
    List<Parse.Step> steps = new ArrayList<>();
    for (Event next : ordered) {
      Optional<List<Parse.Step>> more = Optional.of(List.of());
      if (next instanceof Prepended prepended) {
        more = derivations.steps(prepended.symbol(), false, MAX_STEPS - steps.size());
      } else if (next instanceof Took took) {
        more = derivations.steps(took.symbol(), true, MAX_STEPS - steps.size());
      } else if (next instanceof Completed done && (first ? done.byFirst() : done.bySecond())) {
        steps.add(new Parse.Complete(done.rule()));
      } else if (next instanceof Parted parted
          && (first ? parted.dispute().first() : parted.dispute().second())
              instanceof Move.Reduce reduce) {
        steps.add(new Parse.Complete(reduce.rule()));
      }
      if (more.isEmpty()) {
        return Optional.empty();
      }
      steps.addAll(more.get());
    }
    return Optional.of(new Parse(steps)).filter(parse -> parse.tokens().size() <= MAX_TOKENS);
  }
}
