package dev.prodigram.processor.explain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.explain.search.Dispute;
import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Earley;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.RandomGrammars;
import dev.prodigram.processor.lr.Recognizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of the findings on any grammar. */
class RandomConflictsTest {
  private static final int GRAMMARS = Integer.getInteger("prodigram.grammars", 500);
  private static final int SHORT = 4;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void textsAreRealAndShortestAndFixesWork(boolean withChoices) {
    int ambiguities = 0;
    int fixes = 0;
    int undecided = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      String text = RandomGrammars.text(seed, withChoices);
      Explained explained = seed % 8 != 1 ? Explained.of(text) : Explained.inJava(text);
      Automaton automaton = explained.automaton();
      // Grammars with many conflicts take most of the time, so only a sample of those is run.
      if (automaton.conflicts().isEmpty() || (automaton.conflicts().size() > 4 && seed % 15 > 0)) {
        continue;
      }
      Dialect dialect = Dialect.of(automaton.grammar(), seed % 4 > 0);
      Messages messages = new Messages(explained.resolution(), Optional.empty(), dialect);
      List<Finding> findings = explained.findings(dialect);
      assertWithMessage(text).that(findings).isNotEmpty();
      int shortest = SHORT + 1;
      for (Finding finding : findings) {
        assertWithMessage(text).that(messages.problem(finding).text()).isNotEmpty();
        if (finding instanceof Finding.Ambiguity ambiguity) {
          Example example = ambiguity.contrast().example();
          checkAmbiguous(text, automaton, example);
          ambiguity.remedies().forEach(it -> checkRemedy(text, explained, example, it));
          // Conflicts that follow from these causes go untold, though their texts may be shorter.
          boolean hides =
              ambiguity.cause() instanceof Cause.Cycle
                  || ambiguity.cause() instanceof Cause.EmptyItem;
          shortest = Math.min(shortest, hides ? 0 : example.first().text().size());
          ambiguities++;
          fixes += ambiguity.remedies().isEmpty() ? 0 : 1;
        } else if (finding instanceof Finding.Undecided it) {
          checkContinuations(text, automaton, it.contrast().example());
          undecided++;
        }
      }
      checkNoneShorter(text, automaton, shortest);
    }
    assertThat(ambiguities).isGreaterThan(GRAMMARS / 10);
    assertThat(fixes).isGreaterThan(GRAMMARS / 100);
    assertThat(undecided).isGreaterThan(GRAMMARS / 20);
  }

  private static void checkAmbiguous(String text, Automaton automaton, Example example) {
    checkContinuations(text, automaton, example);
    List<Terminal> tokens = example.first().parse().tokens();
    assertWithMessage(text).that(example.second().parse().tokens()).isEqualTo(tokens);
    assertWithMessage(text).that(Earley.parses(automaton.grammar(), tokens)).isEqualTo(2);
  }

  private static void checkContinuations(String text, Automaton automaton, Example example) {
    assertWithMessage(text).that(example.first().parse()).isNotEqualTo(example.second().parse());
    for (Example.Reading reading : List.of(example.first(), example.second())) {
      List<Terminal> tokens = new ArrayList<>(reading.parse().tokens());
      assertWithMessage(text).that(Runs.has(automaton, reading.parse())).isTrue();
      assertWithMessage(text)
          .that(reading.text().toString())
          .isEqualTo(
              tokens.stream()
                  .map(it -> it.name().replace("'", ""))
                  .collect(Collectors.joining(" ")));
      tokens.add(Terminal.END);
      assertWithMessage(text)
          .that(tokens.get(example.sharedTokens()))
          .isEqualTo(example.dispute().lookahead());
    }
  }

  private static void checkRemedy(String text, Explained explained, Example example, Remedy fix) {
    Automaton automaton = explained.automaton();
    Resolution after = fix.trial().after();
    if (fix.changes().get(0) instanceof Change.Fork) {
      long first = example.first().parse().weight(after::priority);
      long second = example.second().parse().weight(after::priority);
      assertWithMessage(text)
          .that(Long.signum(first - second))
          .isEqualTo(fix.keepsFirst() ? 1 : -1);
      return;
    }
    if (fix.loss().isEmpty() && !fix.trial().bringsConflicts()) {
      checkNoneLost(text, automaton, after.automaton());
    }
    if (explained.resolution().isSpecialized() || after.isSpecialized()) {
      return;
    }
    Grammar grammar = automaton.grammar();
    for (Change change : fix.changes()) {
      grammar = grammar.with(change.applyTo(grammar));
    }
    Automaton fixed = AutomatonBuilder.build(grammar);
    assertWithMessage(text)
        .that(Runs.has(fixed, example.first().parse()))
        .isEqualTo(fix.keepsFirst());
    assertWithMessage(text)
        .that(Runs.has(fixed, example.second().parse()))
        .isEqualTo(!fix.keepsFirst());
    Dispute dispute = example.dispute();
    List<Item> kernel = automaton.states().get(dispute.conflict().state()).kernel();
    for (Conflict conflict : fixed.conflicts()) {
      if (fixed.states().get(conflict.state()).kernel().equals(kernel)
          && conflict.lookahead().equals(dispute.lookahead())
          && conflict.moves().contains(dispute.first())) {
        boolean remains =
            dispute.second() instanceof Move.Shift
                ? conflict.moves().stream().anyMatch(Move.Shift.class::isInstance)
                : conflict.moves().contains(dispute.second());
        assertWithMessage(text).that(remains).isFalse();
      }
    }
  }

  private static void checkNoneLost(String text, Automaton before, Automaton after) {
    for (List<Terminal> sentence : shorterThan(SHORT + 2, before)) {
      assertWithMessage("%s\nloses %s unsaid", text, sentence)
          .that(Runs.showsParses(before, sentence, 1) && new Recognizer(after).refuses(sentence))
          .isFalse();
    }
  }

  private static void checkNoneShorter(String text, Automaton automaton, int length) {
    for (List<Terminal> sentence : shorterThan(length, automaton)) {
      assertWithMessage("%s\nhas two parses of %s", text, sentence)
          .that(Runs.showsParses(automaton, sentence, 2))
          .isFalse();
    }
  }

  private static List<List<Terminal>> shorterThan(int length, Automaton automaton) {
    List<Terminal> terminals = automaton.grammar().terminals();
    List<List<Terminal>> sentences = new ArrayList<>(length > 0 ? List.of(List.of()) : List.of());
    for (int i = 0; i < sentences.size() && sentences.get(i).size() + 1 < length; i++) {
      for (Terminal next : terminals.subList(1, terminals.size())) {
        sentences.add(Stream.concat(sentences.get(i).stream(), Stream.of(next)).toList());
      }
    }
    return sentences;
  }
}
