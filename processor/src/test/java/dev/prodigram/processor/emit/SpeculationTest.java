package dev.prodigram.processor.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Derivations;
import dev.prodigram.processor.grammar.Descriptions;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.LexerPlanner;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Earley;
import dev.prodigram.processor.lr.RandomGrammars;
import dev.prodigram.processor.lr.TestGrammars;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Machine;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.Tables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the tables of random grammars that have conflicts, and compares with Earley's parser. */
class SpeculationTest {
  private static final int GRAMMARS = 500;
  private static final int SENTENCES = 150;

  /** Builds the text of each node, after checking that its parts are the rule's symbols. */
  private static final class Checker extends Machine {
    private record Node(Symbol symbol, String text) {}

    private final Grammar grammar;

    private final Tables tables;

    Checker(Grammar grammar, Tables tables) {
      this.grammar = grammar;
      this.tables = tables;
    }

    @Override
    protected Tables tables() {
      return tables;
    }

    @Override
    protected void build(int index, int base, long range) {
      Rule rule = grammar.rules().get(index);
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < rule.right().size(); i++) {
        Symbol symbol = rule.right().get(i);
        Node part =
            symbol instanceof Terminal
                ? new Node(symbol, toText(token(base + i), 0, 0))
                : (Node) value(base + i);
        assertThat(part.symbol()).isEqualTo(symbol);
        assertThat(symbol instanceof Nonterminal || symbol.name().equals("'" + part.text() + "'"))
            .isTrue();
        text.append(part.text());
      }
      assertThat(span(range).text()).isEqualTo(text.toString());
      setValue(base, new Node(rule.left(), text.toString()));
    }
  }

  @Test
  void forksAndLookaheadAgreeWithEarley() {
    int[] outcomes = new int[3];
    int decidedGrammars = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Grammar grammar = RandomGrammars.plain(seed);
      Automaton automaton = AutomatonBuilder.build(grammar);
      Problems cycles = new Problems();
      Derivations.checkCycles(grammar, cycles);
      if (automaton.conflicts().isEmpty() || cycles.hasErrors()) {
        continue;
      }
      boolean isDecided = Resolution.of(grammar, Optional.of(Map.of())).open().isEmpty();
      decidedGrammars += isDecided ? 1 : 0;
      Parser<Checker.Node> parser = parser(automaton);
      for (List<Terminal> sentence : sentences(grammar, new Random(seed))) {
        String text = spell(sentence);
        int parses = Math.min(2, Earley.parses(grammar, sentence));
        String where = RandomGrammars.text(seed, false) + "\non " + text;
        assertWithMessage(where)
            .that(parses(parser, text))
            .isIn(parses == 0 ? List.of(0, -2) : List.of(parses == 1 ? 1 : -2));
        assertWithMessage(where).that(parses).isAtMost(isDecided ? 1 : 2);
        outcomes[parses]++;
      }
    }
    assertThat(decidedGrammars).isAtLeast(10);
    assertThat(IntStream.of(outcomes).min().orElseThrow()).isAtLeast(200);
  }

  @Test
  void eachReadingTakesItsOwnLongestToken() {
    int[] outcomes = new int[3];
    for (int seed = 0; seed < 2 * GRAMMARS; seed++) {
      // Signs, since a keyword would end only where a word does.
      String source =
          RandomGrammars.text(seed, false)
              .replace("a", "<")
              .replace("b", "<<")
              .replace("c", ">")
              .replace("d", "<>")
              .replace("e", "<<<");
      Grammar grammar = TestGrammars.parse(source);
      Automaton automaton = AutomatonBuilder.build(grammar);
      Problems cycles = new Problems();
      Derivations.checkCycles(grammar, cycles);
      if (automaton.conflicts().isEmpty() || cycles.hasErrors()) {
        continue;
      }
      Parser<Checker.Node> parser = parser(automaton);
      for (List<Terminal> sentence : sentences(grammar, new Random(seed))) {
        String text = spell(sentence);
        OptionalInt parses = SeparateReadings.parses(automaton, text);
        if (parses.isPresent()) {
          int count = Math.min(2, parses.getAsInt());
          assertWithMessage(source + "\non " + text)
              .that(parses(parser, text))
              .isIn(count == 0 ? List.of(0, -2) : List.of(count == 1 ? 1 : -2));
          outcomes[count]++;
        }
      }
    }
    assertThat(IntStream.of(outcomes).min().orElseThrow()).isAtLeast(200);
  }

  private static String spell(List<Terminal> sentence) {
    return sentence.stream()
        .map(token -> token.name().replace("'", ""))
        .collect(Collectors.joining());
  }

  /**
   * 1 for a tree, 0 for a plain error, and -2 for a part with two readings, which may come before
   * an error.
   */
  private static int parses(Parser<Checker.Node> parser, String text) {
    try {
      assertThat(parser.parse(text).text()).isEqualTo(text);
      return 1;
    } catch (SyntaxException e) {
      return e.reason().matches("this can be read in two ways: as P\\d.* or as P\\d.*") ? -2 : 0;
    }
  }

  private static Parser<Checker.Node> parser(Automaton automaton) {
    Grammar grammar = automaton.grammar();
    Action build =
        new Action.Build(new Target.PassThrough(), List.of(), List.of(), JavaType.Named.OBJECT);
    Semantics semantics =
        new Semantics(
            Collections.nCopies(grammar.rules().size(), build),
            Map.of(),
            new TreeMap<>(),
            Set.of(),
            Optional.empty(),
            Map.of(),
            JavaType.Named.OBJECT,
            Descriptions.NONE);
    LexerPlan plan = LexerPlanner.plan(grammar.lexicon(), (a, b) -> true, new Problems());
    Tables tables =
        new Tables(
            TableEncoder.FORMAT, TableEncoder.pack(new Blueprint(automaton, plan, semantics)));
    return Machine.parser(() -> new Checker(grammar, tables));
  }

  /** Short sentences of the grammar, and each again with one token dropped. */
  private static Set<List<Terminal>> sentences(Grammar grammar, Random random) {
    Set<List<Terminal>> sentences = new LinkedHashSet<>();
    for (int attempt = 0; attempt < SENTENCES && sentences.size() < 24; attempt++) {
      List<Terminal> sentence = new ArrayList<>();
      Deque<Symbol> open = new ArrayDeque<>(List.of(grammar.start()));
      for (int steps = 0; steps < 40 && !open.isEmpty(); steps++) {
        Symbol next = open.pop();
        if (next instanceof Terminal token) {
          sentence.add(token);
        } else {
          List<Rule> rules =
              grammar.rules().stream().filter(rule -> rule.left().equals(next)).toList();
          List<Symbol> right = rules.get(random.nextInt(rules.size())).right();
          IntStream.range(0, right.size()).forEach(i -> open.push(right.get(right.size() - 1 - i)));
        }
      }
      if (open.isEmpty()
          && sentence.size() <= 12
          && sentences.add(List.copyOf(sentence))
          && !sentence.isEmpty()) {
        sentence.remove(random.nextInt(sentence.size()));
        sentences.add(sentence);
      }
    }
    return sentences;
  }
}
