package dev.prodigram.runtime.internal.print;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.RuleTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Derives random texts from a grammar, and keeps those that parse. */
public final class SentenceGenerator {
  private static final int MAX_TRIES = 1_000;
  private static final int ENDLESS = 1 << 29;

  private final SessionFactory parser;
  private final Consumer<String> parse;
  private final Random random;
  private final TokenTexts vocabulary;
  private final RuleTable rules;
  private final int terminals;

  private final GrammarTable outline;

  /** By symbol: the fewest tokens that it can have. */
  private final int[] least;

  private final int start;

  public SentenceGenerator(SessionFactory parser, Consumer<String> parse, long seed) {
    this.parse = parse;
    this.parser = parser;
    // Neighbouring seeds would otherwise start alike.
    random = new Random(new SplittableRandom(seed).nextLong());
    vocabulary = new TokenTexts(parser.tables());
    rules = parser.tables().rules;
    terminals = parser.tables().states.terminals;
    outline = parser.tables().outline();
    start = terminals + outline.start;
    least = new int[outline.costs.length];
    for (int symbol = 0; symbol < least.length; symbol++) {
      least[symbol] = symbol < terminals && vocabulary.sample(symbol) != null ? 1 : ENDLESS;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int rule = 0; rule < rules.left.length; rule++) {
        if (least(rule) < least[terminals + rules.left[rule]]) {
          least[terminals + rules.left[rule]] = least(rule);
          changed = true;
        }
      }
    }
  }

  public String next(int maxTokens) {
    if (least[start] > Math.min(maxTokens, ENDLESS - 1)) {
      throw new IllegalArgumentException(
          least[start] == ENDLESS
              ? "every text of the grammar has a token from your own lexer"
              : "the grammar's shortest text has "
                  + least[start]
                  + " tokens, which is more than "
                  + maxTokens);
    }
    ParseException refusal = null;
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      // Short texts have fewer chances to go wrong.
      int spare = (int) ((maxTokens - least[start]) * Math.pow(0.9, tries % 100));
      TokenWriter typesetter = new TokenWriter(parser.tables(), vocabulary);
      derive(spare - random.nextInt(spare / 2 + 1), typesetter);
      try {
        if (new GapCorrector(parser, typesetter).correct() == GapCorrector.CORRECT) {
          parse.accept(typesetter.text);
          return typesetter.text;
        }
      } catch (ParseException e) {
        if (e instanceof LimitException && Thread.currentThread().isInterrupted()) {
          throw e;
        }
        refusal = e;
      }
    }
    throw new IllegalStateException(
        "the parser refused " + MAX_TRIES + " random texts in a row", refusal);
  }

  /** Each pending symbol has a share of the spare tokens, and passes on what it does not use. */
  private void derive(int spare, TokenWriter out) {
    // A symbol, its share, the gap before it, how many words came before its rule, and the skip set
    // in that rule.
    Deque<int[]> pending =
        new ArrayDeque<>(List.of(new int[] {start, spare, PrintedToken.TIGHT, 0, 0}));
    int unused = 0;
    while (!pending.isEmpty()) {
      int[] next = pending.pop();
      int symbol = next[0];
      unused += next[1];
      if (out.words.size() > next[3]) {
        out.mark(next[2]);
        out.skipSet = next[4];
      }
      if (symbol < terminals) {
        out.add(symbol, requireNonNull(vocabulary.random(symbol, random)), 0);
        continue;
      }
      int rule = choose(symbol, unused);
      unused -= least(rule) - least[symbol];
      int[] right =
          Arrays.copyOfRange(outline.symbols, outline.firstItem[rule], outline.firstItem[rule + 1]);
      int open = nonterminalsIn(rule);
      for (int i = right.length - 1; i >= 0; i--) {
        int share =
            right[i] < terminals
                ? 0
                : --open == 0 ? unused : (int) (random.nextDouble() * 2 * unused / (open + 1));
        unused -= share;
        pending.push(
            new int[] {
              right[i],
              share,
              rules.isGlued(rule, i) ? PrintedToken.GLUED : PrintedToken.SPACE,
              out.words.size(),
              out.skipSetWithin(rule, next[4])
            });
      }
    }
  }

  /**
   * Each production is as likely as another however many rules it has, but those that can grow are
   * favoured while tokens are to spare.
   */
  private int choose(int symbol, int spare) {
    Map<String, List<Integer>> fitting = new TreeMap<>();
    for (int rule = 0; rule < rules.left.length; rule++) {
      if (terminals + rules.left[rule] == symbol
          && least(rule) < ENDLESS
          && least(rule) - least[symbol] <= spare) {
        fitting.computeIfAbsent(rules.name[rule], name -> new ArrayList<>()).add(rule);
      }
    }
    List<List<Integer>> productions = new ArrayList<>(fitting.values());
    for (int tries = spare / 2; ; tries--) {
      List<Integer> forms = productions.get(random.nextInt(productions.size()));
      int rule = forms.get(random.nextInt(forms.size()));
      if (tries <= Math.max(0, spare / 2 - 8) || nonterminalsIn(rule) > 0) {
        return rule;
      }
    }
  }

  private int least(int rule) {
    int sum = 0;
    for (int item = outline.firstItem[rule]; item < outline.firstItem[rule + 1]; item++) {
      sum = Math.min(ENDLESS, sum + least[outline.symbols[item]]);
    }
    return sum;
  }

  private int nonterminalsIn(int rule) {
    int count = 0;
    for (int item = outline.firstItem[rule]; item < outline.firstItem[rule + 1]; item++) {
      count += outline.symbols[item] < terminals ? 0 : 1;
    }
    return count;
  }
}
