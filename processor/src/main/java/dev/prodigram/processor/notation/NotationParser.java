package dev.prodigram.processor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses the notation by recursive descent, one method for each of its rules. */
public final class NotationParser {
  /** Later stages recurse over terms, so this bounds their stacks too. */
  private static final int MAX_NESTING = 50;

  private final Scanner in;
  private int nesting;

  private NotationParser(String text) {
    in = new Scanner(text);
  }

  /** Parses a whole production. */
  public static Notation parse(String text) throws NotationException {
    NotationParser parser = new NotationParser(text);
    parser.refuseOtherRuleSigns();
    Notation notation = new Notation(parser.nameBefore("="), parser.choice());
    parser.expectEnd();
    return notation;
  }

  /** Parses a row of names, literals and regexes, such as a precedence level. */
  public static List<Term.Symbol> parseSymbols(String text) throws NotationException {
    NotationParser parser = new NotationParser(text);
    List<Term.Symbol> symbols = new ArrayList<>();
    while (parser.atSymbol()) {
      symbols.add(parser.symbol());
    }
    if (parser.in.peek() >= 0) {
      throw new NotationException(parser.in.offset(), Messages.needsQuotes(parser.in.peek()));
    }
    return symbols;
  }

  private void refuseOtherRuleSigns() throws NotationException {
    int start = in.offset();
    for (String sign : List.of("::=", ":=", "->", "<-")) {
      Optional<String> name = nameBefore(sign);
      if (name.isPresent()) {
        throw new NotationException(start, Messages.otherRuleSign(name.get(), sign));
      }
    }
  }

  private Optional<String> nameBefore(String symbol) {
    int start = in.offset();
    if (in.atName()) {
      String name = in.name();
      if (in.take(symbol)) {
        return Optional.of(name);
      }
    }
    in.moveTo(start);
    return Optional.empty();
  }

  private Term choice() throws NotationException {
    List<Term> alternatives = new ArrayList<>();
    do {
      alternatives.add(sequence());
    } while (in.take("|"));
    return alternatives.size() == 1 ? alternatives.get(0) : new Term.Choice(alternatives);
  }

  private Term sequence() throws NotationException {
    List<Term> items = new ArrayList<>();
    while (atSymbol() || in.peek() == '(') {
      items.add(item());
    }
    return items.size() == 1 ? items.get(0) : new Term.Sequence(items);
  }

  private Term item() throws NotationException {
    Term atom = atom();
    if (in.take("?")) {
      return new Term.Option(atom);
    }
    boolean optional = in.take("*");
    if (!optional && !in.take("+")) {
      return atom;
    }
    boolean trailing = in.take("%%");
    Optional<Term> separator = trailing || in.take("%") ? Optional.of(atom()) : Optional.empty();
    Term repeat = new Term.Repeat(atom, separator, trailing);
    return optional ? new Term.Option(repeat) : repeat;
  }

  private Term atom() throws NotationException {
    int start = in.offset();
    Optional<String> component = nameBefore(":");
    Term body = in.peek() == '(' ? group() : symbol();
    return component.isPresent() ? new Term.Labelled(component.get(), body, start) : body;
  }

  private Term group() throws NotationException {
    int start = in.offset();
    if (++nesting > MAX_NESTING) {
      throw new NotationException(start, Messages.tooDeep(MAX_NESTING));
    }
    in.take("(");
    Term body = choice();
    if (!in.take(")")) {
      expectEnd();
      throw new NotationException(start, Messages.UNCLOSED_GROUP);
    }
    nesting--;
    return body;
  }

  private boolean atSymbol() {
    return in.atName() || in.peek() == '\'' || in.peek() == '/';
  }

  private Term.Symbol symbol() throws NotationException {
    int start = in.offset();
    if (!atSymbol()) {
      throw new NotationException(start, Messages.NEEDS_SYMBOL);
    }
    return switch (in.peek()) {
      case '\'' -> in.literal();
      case '/' -> in.regex();
      default -> new Term.Name(in.name(), start);
    };
  }

  private void expectEnd() throws NotationException {
    if (in.peek() >= 0) {
      throw new NotationException(in.offset(), Messages.unexpected(in.peek()));
    }
  }
}
