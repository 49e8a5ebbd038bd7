package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Random texts that a parser accepts, for property tests. The same grammar and seed give the same
 * texts. It is not thread-safe.
 *
 * <pre>{@code
 * Sentences sentences = new Sentences(ExprParser.parser(), 42);
 * Expr tree = ExprParser.parse(sentences.next(30));
 * }</pre>
 *
 * <p>Each text is parsed before it is returned, so the grammar's constructors and methods run, and
 * a text that makes one throw is passed over.
 */
public final class Sentences {
  private static final int MAX_TRIES = 1_000;
  private static final int ENDLESS = 1 << 29;

  private final Parser<?> parser;
  private final Random random;
  private final Vocabulary vocabulary;
  private final RuleTable rules;
  private final int terminals;

  /**
   * By rule: its symbols, with nonterminals numbered on from the terminals. Null if the parser
   * never reduces it.
   */
  private final int[] @Nullable [] rights;

  /** By symbol: the fewest tokens that it can have. */
  private final int[] least;

  private int start;

  /** Starts the sequence of texts that belongs to a seed. */
  public Sentences(Parser<?> parser, long seed) {
    this.parser = parser;
    // Neighbouring seeds would otherwise start alike.
    random = new Random(new java.util.SplittableRandom(seed).nextLong());
    vocabulary = new Vocabulary(parser.tables().tokens);
    rules = parser.tables().rules;
    terminals = parser.tables().states.terminals;
    rights = new int[rules.left.length][];
    least = new int[terminals + 1 + Arrays.stream(rules.left).max().orElse(0)];
    readRules(parser.tables().states);
    for (int symbol = 0; symbol < least.length; symbol++) {
      least[symbol] = symbol < terminals && vocabulary.sample(symbol) != null ? 1 : ENDLESS;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int rule = 0; rule < rights.length; rule++) {
        if (least(rule) < least[terminals + rules.left[rule]]) {
          least[terminals + rules.left[rule]] = least(rule);
          changed = true;
        }
      }
    }
  }

  /**
   * The next text, of at most the given number of tokens.
   *
   * @throws IllegalArgumentException if the grammar has no text so short
   * @throws IllegalStateException if a thousand texts in a row are refused, as by the grammar's own
   *     code
   */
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
      Typesetter typesetter = new Typesetter(parser, vocabulary);
      derive(spare - random.nextInt(spare / 2 + 1), typesetter);
      try {
        if (typesetter.correct() == Typesetter.CORRECT) {
          parser.parse(typesetter.text);
          return typesetter.text;
        }
      } catch (ParseException e) {
        refusal = e;
      }
    }
    throw new IllegalStateException(
        "the parser refused " + MAX_TRIES + " random texts in a row", refusal);
  }

  /** Each pending symbol has a share of the spare tokens, and passes on what it does not use. */
  private void derive(int spare, Typesetter out) {
    // A symbol, its share, the gap before it, and how many words came before its rule.
    Deque<int[]> pending = new ArrayDeque<>(List.of(new int[] {start, spare, Word.TIGHT, 0}));
    int unused = 0;
    while (!pending.isEmpty()) {
      int[] next = pending.pop();
      int symbol = next[0];
      unused += next[1];
      if (out.words.size() > next[3]) {
        out.mark(next[2]);
      }
      if (symbol < terminals) {
        out.add(symbol, requireNonNull(vocabulary.random(symbol, random)), 0);
        continue;
      }
      int rule = choose(symbol, unused);
      unused -= least(rule) - least[symbol];
      int[] right = requireNonNull(rights[rule]);
      long open = Arrays.stream(right).filter(each -> each >= terminals).count();
      for (int i = right.length - 1; i >= 0; i--) {
        int share =
            right[i] < terminals
                ? 0
                : --open == 0 ? unused : (int) (random.nextDouble() * 2 * unused / (open + 1));
        unused -= share;
        pending.push(
            new int[] {
              right[i], share, rules.noSkip[rule] ? Word.GLUED : Word.SPACE, out.words.size()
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
    for (int rule = 0; rule < rights.length; rule++) {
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
      if (tries <= Math.max(0, spare / 2 - 8)
          || Arrays.stream(requireNonNull(rights[rule])).anyMatch(each -> each >= terminals)) {
        return rule;
      }
    }
  }

  private int least(int rule) {
    int[] right = rights[rule];
    int sum = right == null ? ENDLESS : 0;
    for (int i = 0; right != null && i < right.length; i++) {
      sum = Math.min(ENDLESS, sum + least[right[i]]);
    }
    return sum;
  }

  /**
   * The tables do not list a rule's symbols, but every path to a state that reduces the rule ends
   * in them.
   */
  private void readRules(StateTable states) {
    int[] parents = new int[states.forced.length];
    int[] entries = new int[parents.length];
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      int state = pending.remove();
      for (int symbol = 0; symbol < least.length; symbol++) {
        int move =
            symbol < terminals
                ? states.move(state, symbol)
                : states.gotoOrError(state, symbol - terminals);
        for (int each : StateTable.isFork(move) ? states.choices(move) : new int[] {move}) {
          if (each > 0 && entries[each] == 0) {
            parents[each] = state;
            entries[each] = symbol;
            pending.add(each);
          } else if (each == StateTable.ACCEPT) {
            start = entries[state];
          } else if (each < 0 && rights[StateTable.rule(each)] == null) {
            int[] right = new int[rules.length[StateTable.rule(each)]];
            for (int i = right.length - 1, at = state; i >= 0; i--, at = parents[at]) {
              right[i] = entries[at];
            }
            rights[StateTable.rule(each)] = right;
          }
        }
      }
    }
  }
}
