package dev.prodigram.processor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Parses the notation by recursive descent, one method for each of its rules. */
public final class NotationParser {
  /** Later stages recurse over terms, so this bounds their stacks too. */
  private static final int MAX_NESTING = 50;

  /** Each optional item of a counted list nests in the one before it. */
  private static final int MAX_COUNT = 128;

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

  /** The offset just after the atom that begins at an offset of a well-formed production. */
  public static int endOfAtom(String text, int offset) {
    NotationParser parser = new NotationParser(text);
    parser.in.moveTo(offset);
    try {
      var unused = parser.atom();
    } catch (NotationException e) {
      throw new IllegalArgumentException(text, e);
    }
    return text.substring(0, parser.in.offset()).stripTrailing().length();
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
      alternatives.add(anyOrder());
    } while (in.take("|"));
    return alternatives.size() == 1 ? alternatives.get(0) : new Term.Choice(alternatives);
  }

  private Term anyOrder() throws NotationException {
    List<Term> parts = new ArrayList<>();
    do {
      int start = in.offset();
      parts.add(sequence());
      if (in.offset() == start && (parts.size() > 1 || in.peek() == '&')) {
        throw new NotationException(start, Messages.EMPTY_PART);
      }
    } while (in.take("&"));
    return parts.size() == 1 ? parts.get(0) : new Term.AnyOrder(parts);
  }

  private Term sequence() throws NotationException {
    List<Term> items = new ArrayList<>();
    while (atItem() || in.peek() == '~') {
      int start = in.offset();
      boolean touches = in.take("~");
      if (touches && (items.isEmpty() || !atItem())) {
        throw new NotationException(start, Messages.LONE_TOUCH);
      }
      items.add(touches ? new Term.Touching(item()) : item());
    }
    return items.size() == 1 ? items.get(0) : new Term.Sequence(items);
  }

  private Term item() throws NotationException {
    Term atom = atom();
    if (in.take("?")) {
      return new Term.Option(atom);
    }
    boolean optional = in.take("*");
    Term.Count count = Term.Count.ANY;
    if (!optional && in.peek() == '{') {
      Term.Count written = count();
      optional = written.least() == 0;
      count = new Term.Count(Math.max(1, written.least()), written.most());
    } else if (!optional && !in.take("+")) {
      return atom;
    }
    boolean trailing = in.take("%%");
    Optional<Term> separator = trailing || in.take("%") ? Optional.of(atom()) : Optional.empty();
    Term repeat = new Term.Repeat(atom, count, separator, trailing);
    return optional ? new Term.Option(repeat) : repeat;
  }

  private Term.Count count() throws NotationException {
    int start = in.offset();
    in.take("{");
    OptionalInt least = in.number();
    OptionalInt most = in.take(",") ? in.number() : least;
    if (least.isEmpty() || !in.take("}")) {
      throw new NotationException(start, Messages.BAD_COUNT);
    }
    if (most.orElse(least.getAsInt()) > MAX_COUNT) {
      throw new NotationException(start, Messages.countTooHigh(MAX_COUNT));
    }
    if (most.isPresent() && most.getAsInt() < Math.max(1, least.getAsInt())) {
      throw new NotationException(start, Messages.EMPTY_COUNT);
    }
    return new Term.Count(least.getAsInt(), most);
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

  private boolean atItem() {
    return atSymbol() || in.peek() == '(';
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
