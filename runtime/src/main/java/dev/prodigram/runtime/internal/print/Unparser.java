package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.print.PrintedToken.Place;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest tokens that the automaton reads as a given value.
 *
 * <p>How an LR parser reads a part of the text depends only on its state before that part and the
 * token after it. So each value is solved once for each state that it is met in, and each solution
 * says which tokens may follow. Parentheses are just one more production, which wins where no
 * shorter one fits.
 */
final class Unparser {
  /** The search looks for an interrupt once in this many turns. */
  private static final int TURNS = 1 << 12;

  final TreePrinter printer;

  /** Stands for a value that the grammar drops. */
  final PrintedValue anything = new PrintedValue(null);

  /** The keys of the words that the lexer has misread. */
  private final Set<String> suspects;

  /** The words at which a fork has gone the wrong way. */
  private final Set<Place> avoided;

  private final Deque<RuleSearch> searches = new ArrayDeque<>();

  /** By state and token: the word that holds no value, for all its places to share. */
  private final Map<Integer, Phrase> samples = new HashMap<>();

  Unparser(TreePrinter printer, Set<String> suspects, Set<Place> avoided) {
    this.avoided = avoided;
    this.printer = printer;
    this.suspects = suspects;
  }

  Phrase phrase(PrintedValue value) {
    Goal root = value.goal(this, printer.start, 0);
    start(root);
    for (int turn = 1; !searches.isEmpty(); turn++) {
      if (turn % TURNS == 0) {
        Failures.noticeInterrupt(Source.of(""), 0);
      }
      RuleSearch search = searches.getFirst();
      Goal needed = search.resume();
      if (needed != null) {
        start(needed);
        continue;
      }
      if (searches.pop().improved) {
        for (RuleSearch reader : search.goal.readers) {
          push(reader.goal, reader.top);
        }
      }
      if (searches.isEmpty() || searches.getFirst().goal.subject != search.goal.subject) {
        search.goal.subject.settle();
      }
    }
    Phrase best = null;
    for (Phrase phrase : root.phrases) {
      if (phrase.follow.testBit(TokenTable.END) && (best == null || phrase.cost < best.cost)) {
        best = phrase;
      }
    }
    if (best == null) {
      throw root.subject.failure();
    }
    return best;
  }

  /** The first rule ends up on top of the stack, so that it wins ties. */
  private void start(Goal goal) {
    goal.isStarted = true;
    PrintRule[] forms = printer.forms(goal.symbol);
    for (int i = forms.length - 1; i >= 0; i--) {
      // The rules of one production stand together, and suit the same values.
      boolean suits = push(goal, forms[i]);
      while (!suits && i > 0 && forms[i - 1].inverse == forms[i].inverse) {
        i--;
      }
    }
  }

  /** Returns false if the rule's production never builds the value. */
  private boolean push(Goal goal, PrintRule form) {
    PrintedValue[][] parts = goal.subject == anything ? null : goal.subject.parts(form, printer);
    if (parts == null ? goal.subject == anything : mayFit(form, parts)) {
      searches.push(new RuleSearch(this, goal, form, parts));
    }
    return parts != null || goal.subject == anything;
  }

  /**
   * A production has a rule for each operator and optional part, and a glance rules most of them
   * out.
   */
  private boolean mayFit(PrintRule form, PrintedValue[][] parts) {
    for (int component = 0; component < Math.min(parts.length, Long.SIZE); component++) {
      if (parts[component].length > 0 && (form.reach & 1L << component) == 0) {
        return false;
      }
    }
    for (int step = 0; step < form.symbols.length; step++) {
      int binding = form.tags[step];
      int symbol = form.symbols[step];
      if ((symbol < printer.tables.states.terminals || !printer.isHelper(symbol))
          && form.kinds[binding] != 0) {
        PrintedValue[] values = parts[form.components[binding]];
        if (values.length == 0
            || (values.length == 1 && isOtherConstant(form, binding, values[0]))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a binding stands for an enum constant, and a value is not that one. */
  boolean isOtherConstant(PrintRule form, int binding, PrintedValue part) {
    return form.kinds[binding] == PrintRule.CONSTANT
        && printer.inverses.get(form.befores[binding]).apply(part.value) == null;
  }

  /** The token with a subject's value as its text, or null if it cannot spell that. */
  @Nullable Phrase word(int kind, int state, PrintedValue subject, RuleSearch search, int binding) {
    boolean isAvoided =
        !avoided.isEmpty() && avoided.contains(new Place(search.goal.subject, state, kind));
    if (subject == anything) {
      String text = printer.vocabulary.sample(kind);
      int key = 2 * (state * printer.tables.states.terminals + kind) + (isAvoided ? 1 : 0);
      Phrase known = samples.get(key);
      if (known == null && text != null) {
        known = priced(new PrintedToken(kind, text, state), isAvoided);
        samples.put(key, known);
      }
      return known;
    }
    String text = spelling(kind, subject.value, search.top, binding);
    if (text == null && subject.value != null) {
      search.goal.subject.refusal =
          printer.tables.tokens.names[kind]
              + " cannot spell "
              + Display.quoted(String.valueOf(subject.value));
    }
    return text == null ? null : priced(new PrintedToken(kind, text, state), isAvoided);
  }

  private Phrase priced(PrintedToken word, boolean isAvoided) {
    boolean isSuspect = isAvoided || (!suspects.isEmpty() && suspects.contains(word.key()));
    return Phrase.of(word, isSuspect ? 1_000 * Phrase.TOKEN : Phrase.TOKEN);
  }

  private @Nullable String spelling(int kind, @Nullable Object value, PrintRule form, int binding) {
    String sample = printer.vocabulary.sample(kind);
    if (sample == null || form.kinds[binding] == PrintRule.WHOLE) {
      return value instanceof String text ? text : null;
    }
    String open = sample.substring(0, sample.offsetByCodePoints(0, form.befores[binding]));
    String close =
        sample.substring(sample.offsetByCodePoints(sample.length(), -form.afters[binding]));
    Predicate<String> fits = text -> printer.vocabulary.spells(kind, open + text + close);
    String text =
        form.kinds[binding] == PrintRule.NUMBER
            ? NumberSpellings.spelling(value, fits)
            : value instanceof CharSequence given && fits.test(given.toString())
                ? given.toString()
                : null;
    return text == null ? null : open + text + close;
  }
}
