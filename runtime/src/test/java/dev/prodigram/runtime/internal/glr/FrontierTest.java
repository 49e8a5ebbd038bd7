package dev.prodigram.runtime.internal.glr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.TestMachine;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TestGrammar;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The graph and its simulator, with their shortcuts, beside stacks that are plain lists. */
class FrontierTest {
  private static final int MAX_STACKS = 200;

  @Test
  void takesWhatSeparateStacksTake() {
    int deep = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      String[] rules = rules(random);
      ParseTables tables = TestGrammar.tables(rules);
      Parser<String> parser = TestMachine.of(rules).withMaxForkWork(Integer.MAX_VALUE);
      Frontier front = GraphStack.searching(tables, Source.of("")).top();
      Set<List<Integer>> stacks = Set.of(List.of(0));
      StringBuilder text = new StringBuilder();
      for (int token = 1; token > 0 && text.length() < 150 && stacks.size() < MAX_STACKS; ) {
        List<Integer> acceptable = new ArrayList<>();
        for (int tried = 0; tried < tables.states.terminals; tried++) {
          boolean fits = !after(tables, stacks, tried).isEmpty();
          assertWithMessage("%s on %s", List.of(rules), text)
              .that(
                  List.of(
                      front.fit(tried) != LexerContext.Fit.NO, front.after(tried, false) != null))
              .containsExactly(fits, fits);
          if (fits) {
            acceptable.add(tried);
          }
        }
        if (text.length() % 50 == 49) {
          assertExpected(
              parser, text, acceptable.stream().map(it -> tables.tokens.names[it]).toList());
        }
        // The first token is the one that makes a stack deeper.
        token =
            acceptable.contains(1) && random.nextInt(30) > 0
                ? 1
                : acceptable.isEmpty() ? 0 : acceptable.get(acceptable.size() - 1);
        stacks = after(tables, stacks, token);
        front = token == 0 ? front : requireNonNull(front.after(token, false));
        text.append(tables.outline().literals[token]);
      }
      deep += stacks.stream().anyMatch(stack -> stack.size() > 70) ? 1 : 0;
    }
    assertThat(deep).isAtLeast(15);
  }

  /** The driver's own stack gives the same answers. */
  private static void assertExpected(Parser<String> parser, CharSequence text, List<String> names) {
    SyntaxException error = assertThrows(SyntaxException.class, () -> parser.parse(text + "?"));
    if (!error.reason().startsWith("this can be read in two ways")) {
      assertThat(error.expected()).containsExactlyElementsIn(names);
    }
  }

  /**
   * Each rule but an empty one has a token, and none begins with a nonterminal that may be empty.
   */
  private static String[] rules(Random random) {
    List<String> tails = List.of("", " S", " T", " E S", " S E", " b T", " T c", " S b");
    Set<String> rules =
        new LinkedHashSet<>(
            List.of("S: a" + tails.get(1 + random.nextInt(4)), "S: b", "T: a S", "E:"));
    for (int count = random.nextInt(4); count > 0; count--) {
      rules.add(
          "STE".charAt(random.nextInt(3))
              + ": "
              + List.of("a", "b", "c", "T c").get(random.nextInt(4))
              + tails.get(random.nextInt(tails.size())));
    }
    return rules.toArray(String[]::new);
  }

  private static Set<List<Integer>> after(
      ParseTables tables, Set<List<Integer>> stacks, int token) {
    Set<List<Integer>> shifted = new HashSet<>();
    Set<List<Integer>> seen = new HashSet<>(stacks);
    for (Deque<List<Integer>> pending = new ArrayDeque<>(stacks); !pending.isEmpty(); ) {
      List<Integer> stack = pending.remove();
      int cell = tables.states.move(stack.get(stack.size() - 1), token);
      for (int move : StateTable.isFork(cell) ? tables.states.choices(cell) : new int[] {cell}) {
        List<Integer> next = new ArrayList<>(stack);
        if (move < StateTable.ACCEPT) {
          int rule = StateTable.rule(move);
          next.subList(next.size() - tables.rules.length[rule], next.size()).clear();
          next.add(tables.states.target(next.get(next.size() - 1), tables.rules.left[rule]));
          if (seen.add(next)) {
            pending.add(next);
          }
        } else if (move != StateTable.ERROR) {
          next.add(move);
          shifted.add(next);
        }
      }
    }
    return shifted;
  }

  @Test
  void tryingTheEndAfterEachLinkOfAChainTakesLinearSteps() {
    GraphStack graph = GraphStack.searching(TestGrammar.tables("S: a S", "S: b"), Source.of(""));
    Frontier front = graph.top();
    for (int i = 0; i < 5_000; i++) {
      front = requireNonNull(front.after(link(i)));
      Frontier ended =
          requireNonNull(
              front.after(new Token(Token.Role.READ, 2, i + 1, i + 2, false, null, null)));
      assertThat(ended.fit(TokenTable.END)).isEqualTo(LexerContext.Fit.FREE);
    }
    assertThat(graph.steps).isLessThan(50L * 5_000);
  }

  private static Token link(int offset) {
    return new Token(Token.Role.READ, 1, offset, offset + 1, false, null, null);
  }
}
