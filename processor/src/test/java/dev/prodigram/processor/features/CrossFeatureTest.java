package dev.prodigram.processor.features;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.Completion;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Revision;
import dev.prodigram.runtime.SyntaxException;
import java.io.Reader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every way to run a parser agrees with {@code parse}, on grammars that mix the features. */
class CrossFeatureTest {
  private static final int GRAMMARS = Integer.getInteger("prodigram.grammars", 8);
  private static final int TEXTS = Integer.getInteger("prodigram.texts", 120);

  /** No token of a feature begins with it, though some may hold it. */
  private static final String STRAY = "¶";

  private static final List<Language> LANGUAGES =
      IntStream.range(0, GRAMMARS).mapToObj(Language::random).toList();
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(LANGUAGES.stream().map(Language::source).toArray(String[]::new));

  /** One text of a language, which is spoilt about half of the time. */
  private record Case(Language language, Parser<?> parser, String text, Random random) {
    Optional<SyntaxException> error(String other) {
      try {
        parser.parse(other);
        return Optional.empty();
      } catch (SyntaxException error) {
        return Optional.of(error);
      }
    }
  }

  private static void forAll(Consumer<Case> check) {
    for (Language language : LANGUAGES) {
      Parser<?> parser = COMPILED.parser(language.name());
      Random random = new Random(language.name().hashCode());
      for (int i = 0; i < TEXTS; i++) {
        String text = language.text(random);
        text = i % 2 == 0 ? text : language.spoil(text, random);
        try {
          check.accept(new Case(language, parser, text, new Random(i)));
        } catch (RuntimeException | AssertionError failure) {
          throw new AssertionError(language + " on `" + text + "`: " + failure, failure);
        }
      }
    }
  }

  @Test
  void theTextsAreRightAndWrongAlike() {
    int[] outcomes = new int[2];
    forAll(it -> outcomes[it.error(it.text()).isEmpty() ? 0 : 1]++);
    assertThat(Math.min(outcomes[0], outcomes[1])).isAtLeast(GRAMMARS * TEXTS / 3);
  }

  @Test
  void aListenerChangesNothing() {
    forAll(
        it ->
            assertThat(Outcome.of(it.parser().withListener(new ParseListener() {}), it.text()))
                .isEqualTo(Outcome.of(it.parser(), it.text())));
  }

  @Test
  void theTokensAreTheText() {
    forAll(
        it -> {
          List<Lexeme> tokens = it.parser().recoverTokens(it.text()).value().orElseThrow();
          assertThat(
                  tokens.stream().map(token -> token.span().text()).collect(Collectors.joining()))
              .isEqualTo(it.text());
          if (it.error(it.text()).isEmpty()) {
            assertThat(it.parser().tokenizeAll(it.text()).toString()).isEqualTo(tokens.toString());
          }
        });
  }

  @Test
  void recoveryGivesTheValueOrTheSameError() {
    forAll(
        it -> {
          Recovery<?> recovery = it.parser().recover(it.text());
          Optional<SyntaxException> error = it.error(it.text());
          if (error.isEmpty()) {
            assertThat(recovery.errors()).isEmpty();
            assertThat(Outcome.show(recovery.value()))
                .isEqualTo(Outcome.of(it.parser(), it.text()));
          } else {
            assertThat(recovery.errors().stream().map(CrossFeatureTest::show).toList())
                .contains(show(error.get()));
          }
        });
  }

  @Test
  void anEditGivesWhatRecoveryDoes() {
    forAll(
        it -> {
          String other = it.language().spoil(it.text(), it.random());
          Revision<?> revision = it.parser().open(it.text());
          for (String text :
              List.of(other, it.text(), it.language().text(it.random()) + it.text())) {
            revision = edit(revision, text);
            Recovery<?> recovery = it.parser().recover(text);
            assertWithMessage("%s", text)
                .that(Outcome.show(revision.value()))
                .isEqualTo(Outcome.show(recovery.value()));
            assertWithMessage("%s", text)
                .that(revision.errors().toString())
                .isEqualTo(recovery.errors().toString());
          }
        });
  }

  /** The smallest edit that gives the text. */
  private static Revision<?> edit(Revision<?> revision, String text) {
    String old = revision.source().text();
    int start = 0;
    int kept = 0;
    int most = Math.min(old.length(), text.length());
    while (kept < most
        && old.charAt(old.length() - 1 - kept) == text.charAt(text.length() - 1 - kept)) {
      kept++;
    }
    while (start + kept < most && old.charAt(start) == text.charAt(start)) {
      start++;
    }
    return revision.edit(start, old.length() - kept, text.substring(start, text.length() - kept));
  }

  @Test
  void aStreamGivesTheElementsOrTheSameError() {
    forAll(
        it -> {
          Reader reader = Way.trickle(it.text(), () -> 1 + it.random().nextInt(3));
          Stream<Object> elements = it.parser().stream(reader, Object.class);
          Optional<SyntaxException> error = it.error(it.text());
          if (error.isEmpty()) {
            assertThat(it.language().name() + "(" + Outcome.show(elements.toList()) + ")")
                .isEqualTo(Outcome.of(it.parser(), it.text()));
          } else {
            assertThat(show(assertThrows(SyntaxException.class, elements::toList)))
                .isEqualTo(show(error.get()));
          }
        });
  }

  @Test
  void aFeedIsCompleteJustWhereTheTextParses() {
    forAll(
        it -> {
          Feed<?> feed = it.parser().newFeed();
          for (int at = 0; at < it.text().length(); ) {
            int to = Math.min(it.text().length(), at + 1 + it.random().nextInt(4));
            String prefix = it.text().substring(0, to);
            Feed.Status status = feed.add(prefix.substring(at));
            at = to;
            if (!Character.isHighSurrogate(prefix.charAt(to - 1))) {
              assertWithMessage("%s", prefix)
                  .that(status == Feed.Status.COMPLETE)
                  .isEqualTo(it.error(prefix).isEmpty());
              assertWithMessage("%s", prefix)
                  .that(status)
                  .isEqualTo(it.parser().newFeed().add(prefix));
            }
          }
        });
  }

  @Test
  void completionOffersWhatAnErrorWouldExpect() {
    int[] compared = {0};
    forAll(
        it -> {
          for (int caret = 0; caret <= it.text().length(); caret += 1 + it.random().nextInt(6)) {
            String prefix = it.text().substring(0, caret);
            // Only a token that does not fit has anything expected, and no token may be under way.
            Optional<SyntaxException> error =
                it.error(prefix + STRAY)
                    .filter(
                        found ->
                            found.span().start() == prefix.length() && !found.expected().isEmpty());
            if (error.isPresent()) {
              compared[0]++;
              assertCompletes(it, prefix, error.get().expected());
            }
          }
        });
    assertThat(compared[0]).isAtLeast(2 * GRAMMARS * TEXTS);
  }

  private static void assertCompletes(Case it, String prefix, Set<String> expected) {
    List<String> offered =
        it.parser().complete(it.text(), prefix.length()).stream()
            .filter(completion -> completion.span().start() == prefix.length())
            .map(Completion::name)
            .toList();
    // The parser takes an empty token and fails after it, while completion offers that too.
    // Likewise it takes a line break and fails after it, where another skip set would read on.
    assertWithMessage("at `%s`", prefix)
        .that(
            offered.stream()
                .filter(name -> !isEmptyToken(name))
                .filter(name -> !name.equals("'OR{'") || expected.contains(name))
                .toList())
        .containsExactlyElementsIn(expected);
  }

  private static boolean isEmptyToken(String name) {
    return name.matches("/.*\\*.*/");
  }

  @Test
  void tenTimesTheTextTakesTenTimesTheWork(@TempDir Path folder) throws Exception {
    URL[] classes = {COMPILED.writeTo(folder).toUri().toURL()};
    try (URLClassLoader grammars = new URLClassLoader(classes, getClass().getClassLoader())) {
      StepCounter counter = new StepCounter(grammars);
      Map<String, Integer> uses = new HashMap<>();
      List<String> faults = new ArrayList<>();
      for (Language language : LANGUAGES) {
        for (Feature feature : language.features()) {
          for (String form : feature.longForms) {
            if (uses.merge(form, 1, Integer::sum) <= 2) {
              measure(
                  counter,
                  language,
                  language.stretch(form, 150),
                  language.stretch(form, 1_500),
                  faults);
            }
          }
        }
        String text = rightText(language);
        measure(counter, language, text.repeat(3), text.repeat(30), faults);
      }
      assertThat(faults).isEmpty();
    }
  }

  /** It ends as it begins, with no state in the lexer, so that it can be repeated. */
  private static String rightText(Language language) {
    Random random = new Random(1);
    Parser<?> parser = COMPILED.parser(language.name());
    String reset = language.has(Feature.CURSOR_STATE) ? language.stretch("(K a)", 0) : "";
    return Stream.generate(() -> language.text(random) + reset)
        .filter(text -> !Outcome.of(parser, text).startsWith("fails"))
        .limit(20)
        .collect(Collectors.joining());
  }

  private static void measure(
      StepCounter counter, Language language, String text, String longer, List<String> faults)
      throws ReflectiveOperationException {
    for (Way way : Way.values()) {
      // The first run loads classes and fills caches.
      counter.of(way, language.name(), text);
      StepCounter.Work less = counter.of(way, language.name(), text);
      StepCounter.Work more = counter.of(way, language.name(), longer);
      if (more.steps() > 20 * less.steps() || more.bytes() > 20 * less.bytes()) {
        faults.add(
            "%n%s in %s on `%.20s`: %s, then %s"
                .formatted(way, language.name(), text.replace("\n", "\\n"), less, more));
      }
    }
  }

  /** An error, without the repair that recovery adds. */
  private static String show(ParseException error) {
    return error.span()
        + " "
        + error.reason().replaceFirst("\\. To mend it.*", "")
        + (error instanceof SyntaxException syntax ? syntax.expected() : "");
  }
}
