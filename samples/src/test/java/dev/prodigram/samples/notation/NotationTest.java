package dev.prodigram.samples.notation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.prodigram.processor.notation.NotationException;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The sample and the processor's hand-written reader must accept the same texts, alike. */
class NotationTest {
  @Test
  void agreesOnTheSamples() throws IOException {
    Set<String> texts =
        Productions.in(List.of(Corpus.filesIn(Path.of("src/main/java"), "**.java")));

    assertThat(texts.size()).isGreaterThan(300);
    assertThat(texts.stream().filter(text -> !agreeToAccept(text)).toList()).isEmpty();
  }

  @Test
  void agreesOnTheCases() throws IOException {
    String shared = System.getProperty("prodigram.shared", "");
    assumeFalse(shared.isEmpty(), "-Dprodigram.shared does not name the folder of test data");
    List<Path> cases = Corpus.filesIn(Path.of(shared, "cases"), "*/**.java");

    Set<String> texts = Productions.in(cases.stream().map(List::of).toList());

    assertThat(texts.stream().filter(NotationTest::agreeToAccept).count()).isGreaterThan(50);
  }

  @Test
  void agreesOnRandomTexts() {
    List<String> pieces =
        List.of(
            "a",
            "i",
            "b.c",
            " ",
            " ",
            "'x'",
            "'\\101\\u0042'",
            "'\\q'",
            "'",
            "/[/]\\//",
            "(",
            ")",
            "|",
            "&",
            "~",
            "?",
            "*",
            "+",
            "%",
            "{2}",
            "{0,3}",
            "{ 1, }",
            "{",
            ":",
            "=",
            ".");
    Random random = new Random(1);

    long accepted =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(8), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
            .limit(10_000)
            .filter(NotationTest::agreeToAccept)
            .count();

    assertThat(accepted).isGreaterThan(700);
  }

  /** Checks that both readers give the same, and tells whether that is a tree. */
  private static boolean agreeToAccept(String text) {
    Optional<String> own;
    try {
      var read = dev.prodigram.processor.notation.NotationParser.parse(text);
      own = Optional.of(read.rule() + " " + read.body().toString().replaceAll(", offset=\\d+", ""));
    } catch (NotationException rejected) {
      own = Optional.empty();
    }
    Optional<String> sample;
    try {
      Notation read = NotationParser.parse(text);
      sample =
          Optional.of(read.rule() + " " + term(read.body()).toString().replace(", offset=0", ""));
    } catch (SyntaxException rejected) {
      sample = Optional.empty();
    }
    assertWithMessage("%s", text).that(sample).isEqualTo(own);
    return own.isPresent();
  }

  private static Term term(Notation.Choice choice) {
    List<Term> alternatives = new ArrayList<>();
    for (Notation.AnyOrder anyOrder : choice.alternatives()) {
      List<Term> parts = anyOrder.parts().stream().map(NotationTest::sequence).toList();
      alternatives.add(
          parts.isEmpty()
              ? new Term.Sequence(parts)
              : parts.size() == 1 ? parts.get(0) : new Term.AnyOrder(parts));
    }
    return alternatives.size() == 1 ? alternatives.get(0) : new Term.Choice(alternatives);
  }

  private static Term sequence(Notation.Sequence sequence) {
    List<Term> items = new ArrayList<>(List.of(item(sequence.first())));
    for (Notation.Next next : sequence.rest()) {
      items.add(next.touches() ? new Term.Touching(item(next.item())) : item(next.item()));
    }
    return items.size() == 1 ? items.get(0) : new Term.Sequence(items);
  }

  private static Term item(Notation.Item item) {
    if (item instanceof Notation.Option option) {
      return new Term.Option(item(option.atom()));
    }
    if (item instanceof Notation.Repeat repeat) {
      Term some =
          new Term.Repeat(
              item(repeat.atom()),
              new Term.Count(
                  Math.max(1, repeat.count().least()),
                  repeat.count().most().stream().mapToInt(Integer::intValue).findFirst()),
              repeat.separator().map(NotationTest::item),
              repeat.trailing());
      return repeat.count().least() == 0 ? new Term.Option(some) : some;
    }
    Notation.Atom atom = (Notation.Atom) item;
    Term body = symbol(atom.symbol());
    return atom.component().<Term>map(name -> new Term.Labelled(name, body, 0)).orElse(body);
  }

  private static Term symbol(Notation.Symbol symbol) {
    if (symbol instanceof Notation.Literal literal) {
      return new Term.Literal(literal.text(), literal.ignoreCase(), 0);
    }
    if (symbol instanceof Notation.Regex regex) {
      return new Term.InlineRegex(regex.source(), 0);
    }
    return symbol instanceof Notation.Name name
        ? new Term.Name(name.text(), 0)
        : term(((Notation.Group) symbol).body());
  }
}
