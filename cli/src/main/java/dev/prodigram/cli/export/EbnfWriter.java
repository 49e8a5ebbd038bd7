package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the EBNF of the XML specification, which railroad-diagram tools read. */
final class EbnfWriter {
  private final Grammar grammar;
  private final Set<String> notes;
  private final Identifiers names = new Identifiers();
  private final Set<Terminal> namedTokens = new LinkedHashSet<>();
  private final Deque<Nonterminal> work = new ArrayDeque<>();
  private final Set<Nonterminal> namedTails = new HashSet<>();
  private final StringBuilder out = new StringBuilder();

  EbnfWriter(Grammar grammar, Set<String> notes) {
    this.grammar = grammar;
    this.notes = notes;
  }

  String write() {
    Choices choices = grammar.choices();
    if (!choices.preferred().isEmpty()
        || choices.tables().stream().anyMatch(table -> !table.levels().isEmpty())) {
      notes.add(Messages.CHOICES_LEFT_OUT);
    }
    Folding folding = new Folding(grammar);
    Folding.named(grammar).stream().filter(it -> !it.isHelper()).forEach(work::add);
    work.forEach(names::of);
    while (!work.isEmpty()) {
      Nonterminal left = work.remove();
      define(names.of(left), folding.productions(left).values().stream().map(folding::foldWhole));
    }
    TokenShapes shapes = new TokenShapes(notes);
    for (Terminal token : namedTokens) {
      shapes
          .of(grammar.lexicon().token(token))
          .ifPresent(shape -> define(names.of(token), Stream.of(shape)));
    }
    List<Shape> skipped =
        grammar.lexicon().skips().stream().flatMap(skip -> shapes.of(skip).stream()).toList();
    if (!skipped.isEmpty()) {
      out.append("/* May stand between any two tokens. */\n");
      define(names.of("skipped", "Skipped"), skipped.stream());
    }
    return out.toString().stripTrailing() + "\n";
  }

  private void define(String name, Stream<Shape> alternatives) {
    String next = "\n" + " ".repeat(name.length() + 3) + "| ";
    out.append(
        alternatives
            .map(it -> it.equals(Shape.empty()) ? "/* empty */" : it.write("(", " ", this::leaf))
            .collect(Collectors.joining(next, name + " ::= ", "\n\n")));
  }

  private String leaf(Shape leaf) {
    if (leaf instanceof Shape.Chars chars) {
      String first = Character.toString(chars.set().first());
      return chars.set().equals(CodePoints.of(chars.set().first()))
          ? quoted(first).orElse(Dialect.EBNF.code(chars.set().first()))
          : Dialect.EBNF.chars(chars.set());
    }
    Symbol symbol = ((Shape.Use) leaf).symbol();
    if (symbol instanceof Nonterminal tail && tail.isHelper() && namedTails.add(tail)) {
      work.addFirst(tail);
    }
    if (symbol instanceof Terminal token) {
      if (grammar.lexicon().token(token).spelling() instanceof Lexicon.Literal literal
          && TokenShapes.of(literal)
              .equals(TokenShapes.of(new Lexicon.Literal(literal.text(), false)))
          && quoted(literal.text()).isPresent()) {
        return quoted(literal.text()).orElseThrow();
      }
      namedTokens.add(token);
      if (grammar.lexicon().token(token).spelling() instanceof Lexicon.Literal literal) {
        return names.of(token, Identifiers.plain(literal.text(), "TOKEN").toUpperCase(Locale.ROOT));
      }
    }
    return names.of(symbol);
  }

  /** The notation's strings have no escapes, so some texts cannot be one. */
  private static Optional<String> quoted(String text) {
    String quote = text.contains("'") ? "\"" : "'";
    return text.matches("[ -~]+") && !text.contains(quote)
        ? Optional.of(quote + text + quote)
        : Optional.empty();
  }
}
