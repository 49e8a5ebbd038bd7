package dev.prodigram.processor.lookahead;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.Recognizer;
import dev.prodigram.processor.lr.TestGrammars;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Operators that one token cannot tell apart. */
class ResolutionTest {
  private static final int GRAMMARS = Integer.getInteger("prodigram.grammars", 150);

  private record Run(Recognizer.Stack stack, List<String> values, int at) {}

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          E = n | E + E | E not in E | not E; %prefix not; %left in; %left + => not n + n not in n => (not((n+n)notinn))
          E = n | E + E | E ! in E | ! E; %left in; %left +; %prefix ! => ! n + n ! in n => (((!n)+n)!inn)
          E = n | E is E | E is not E | not E; %prefix not; %left is => n is not n is n => ((nisnotn)isn)
          E = n | E is E | E is not E | not E; %prefix not; %left is => n is not not n => (nisnot(notn))
          E = n | E not in E | E not like E; %left in; %left like => n not in n not like n => (nnotin(nnotliken))
          E = n | E > E | E + E | E > > E #Shift; %left >; %left Shift; %left + => n > n > > n + n => (n>(n>>(n+n)))
          E = n | E E #Apply | E - E | - E; %left -; %prefix -; %left Apply => n n - n n => ((nn)-(nn))
          E = n | E E #Apply | E - E | - E; %left -; %prefix -; %left Apply => n - - n n => (n-(-(nn)))
          E = n | E & E | E + E | E b E & E; %left &; %nonassoc b; %left + => n b n + n & n & n => ((nb(n+n)&n)&n)
          E = n | E & E | E + E | E b E & E; %right &; %nonassoc b; %left + => n & n b n & n + n => (n&(nbn&(n+n)))
          S = E * = E; E = n | E + E | E * E; %left +; %left * => n + n * n * = n => ((n+(n*n))*=n)
          E = n | E & E | E > E | < L+ >; L+ = E | L+ , E; %left &; %left > => < n , n & n > > n => ((<n,(n&n)>)>n)
          E = n | E & E | E > E | < E N >; N =; %left &; %left > => < n & n > => (<(n&n)>)
          E = n | E + E #B | E * E #B | E L+ + E #B | E L+ * E #B; L+ = / | L+ /; %left +; %left * => n / + n / / * n => (n/+(n//*n))
          """)
  void levelsHoldBeyondTheNextToken(String text, String sentence, String reading) {
    Resolution resolution = resolve(text);
    assertThat(resolution.open()).isEmpty();
    assertThat(resolution.captures()).isEmpty();
    assertThat(readings(resolution.automaton(), sentence)).containsExactly(reading);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E = n | E in E | let n = E in E; %left in",
        "E = n | E * E | select * from E; %left *",
        "E = n | E ( ) | E as ( n ) | - E; %prefix -; %postfix (",
        "E = n | E : E | E ? E : E; %right ?; %left :",
      })
  void aLevelIsNotGuessed(String text) {
    assertThat(resolve(text).open()).isNotEmpty();
  }

  @Test
  void aGrammarThatOneTokenDecidesIsLeftAsWritten() {
    assertThat(resolve("E = n | E & E | E > E | < E >; %left >; %left &").isSpecialized())
        .isFalse();
  }

  /** The twin has a token for each operator, so that the tables alone decide. */
  @Test
  void operatorsThatBeginAlikeBindAsIfTheyDidNot() {
    int compared = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Random random = new Random(seed);
      List<String> forms = new ArrayList<>();
      StringBuilder rules = new StringBuilder("S = E | E @s = n; E = n | ( E )");
      StringBuilder levels = new StringBuilder();
      for (int i = 3 + random.nextInt(3); i > 0; i--) {
        String sign = (random.nextInt(3) > 0 ? "@" + i + " " : "") + "o" + i;
        String fixity =
            List.of("left", "right", "nonassoc", "prefix", "postfix").get(random.nextInt(5));
        forms.add(
            switch (fixity) {
              case "prefix" -> "p" + i + " E";
              case "postfix" -> "E " + sign;
              default -> "E " + sign + " E";
            });
        rules.append(" | %s #O%s".formatted(forms.get(forms.size() - 1), i));
        levels.append("; %" + fixity + " O" + i);
      }
      String text = rules.toString() + levels;
      Automaton twin = AutomatonBuilder.build(TestGrammars.parse(text));
      Resolution resolution = resolve(alike(text));
      assertWithMessage(text).that(twin.conflicts()).isEmpty();
      assertWithMessage(text).that(resolution.open()).isEmpty();
      assertWithMessage(text).that(resolution.captures()).isEmpty();
      for (int i = 0; i < 20; i++) {
        String sentence = derive(forms, 3, random) + (random.nextBoolean() ? "" : " @s = n");
        List<String> expected =
            readings(twin, sentence).stream().map(ResolutionTest::alike).toList();
        assertWithMessage("%s\non %s", text, sentence)
            .that(readings(resolution.automaton(), alike(sentence)))
            .isEqualTo(expected);
        compared += resolution.isSpecialized() ? expected.size() : 0;
      }
    }
    assertThat(compared).isGreaterThan(5 * GRAMMARS);
  }

  private static String alike(String text) {
    return text.replaceAll("@.", "@");
  }

  private static String derive(List<String> forms, int depth, Random random) {
    return depth == 0 || random.nextInt(5) == 0
        ? "n"
        : Stream.of(forms.get(random.nextInt(forms.size())).split(" "))
            .map(word -> word.equals("E") ? derive(forms, depth - 1, random) : word)
            .collect(Collectors.joining(" "));
  }

  private static Resolution resolve(String text) {
    return Resolution.of(TestGrammars.parse(text), Optional.of(Map.of()));
  }

  /** Each parse, with brackets round each rule of two or more parts. */
  private static List<String> readings(Automaton automaton, String sentence) {
    List<Terminal> tokens = TestGrammars.tokens(automaton.grammar(), sentence);
    Recognizer recognizer = new Recognizer(automaton);
    List<String> readings = new ArrayList<>();
    Deque<Run> open = new ArrayDeque<>(List.of(new Run(recognizer.start(), List.of(), 0)));
    while (!open.isEmpty()) {
      Run run = open.pop();
      Terminal next = run.at() < tokens.size() ? tokens.get(run.at()) : Terminal.END;
      for (Move move : run.stack().top().moves().getOrDefault(next, List.of())) {
        List<String> values = new ArrayList<>(run.values());
        if (move instanceof Move.Reduce reduce) {
          Rule rule = reduce.rule();
          List<String> parts = values.subList(values.size() - rule.right().size(), values.size());
          String joined = String.join("", parts);
          boolean bracketed = parts.size() > 1 && !rule.left().isHelper();
          parts.clear();
          values.add(bracketed ? "(" + joined + ")" : joined);
          open.push(new Run(recognizer.make(run.stack(), move), values, run.at()));
        } else if (move instanceof Move.Shift) {
          values.add(next.name().replace("'", ""));
          open.push(new Run(recognizer.make(run.stack(), move), values, run.at() + 1));
        } else {
          readings.add(values.get(0));
        }
      }
    }
    return readings;
  }
}
