package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Parses alternatives, repeats and groups, by recursive descent to a bounded depth. */
final class RegexParser {
  /** A tree, with where its group named {@code text} opens, or -1. */
  record Parsed(Node root, int textOffset) {}

  private final RegexText text;
  private final Budget budget;
  private final Escapes escapes;
  private final Map<String, Integer> groupOffsets = new HashMap<>();

  private RegexParser(RegexText text, Budget budget) {
    this.text = text;
    this.budget = budget;
    this.escapes = new Escapes(text, budget);
  }

  static Parsed parse(String source, boolean ignoreCase, Budget budget) throws RegexException {
    budget.spend(100L * source.length());
    int cases = ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
    RegexParser parser = new RegexParser(new RegexText(source, Pattern.MULTILINE | cases), budget);
    Node root = parser.choice(0);
    if (parser.text.peek() != RegexText.END) {
      throw Mistake.UNOPENED_GROUP.at(parser.text.offset());
    }
    return new Parsed(root, parser.groupOffsets.getOrDefault("text", -1));
  }

  private Node choice(int depth) throws RegexException {
    List<Node> alternatives = new ArrayList<>();
    do {
      List<Node> items = new ArrayList<>();
      while (text.peek() != RegexText.END && text.peek() != '|' && text.peek() != ')') {
        if (!InlineFlags.acceptSwitch(text)) {
          items.add(repeated(atom(depth)));
        }
      }
      alternatives.add(items.size() == 1 ? items.get(0) : new Node.Sequence(items));
    } while (text.accept("|"));
    return alternatives.size() == 1 ? alternatives.get(0) : new Node.Choice(alternatives);
  }

  private Node atom(int depth) throws RegexException {
    int offset = text.offset();
    return switch (text.peek()) {
      case '(' -> group(depth + 1);
      case '[' -> new Node.Chars(new ClassParser(text, escapes, budget).parse(depth + 1));
      case '\\' -> escapes.node();
      case '^', '$' -> new Anchors(text.flags, offset).named(text.take());
      case '*', '+', '?', '{' ->
          throw Mistake.NOTHING_TO_REPEAT.at(offset, Character.toString(text.take()));
      default ->
          new Node.Chars(text.accept(".") ? NamedClasses.dot(text.flags) : text.cased(text.take()));
    };
  }

  private Node repeated(Node atom) throws RegexException {
    if (!atRepeat()) {
      return atom;
    }
    int offset = text.offset();
    Node.Repeat repeat =
        switch (text.take()) {
          case '*' -> new Node.Repeat(atom, 0, Node.UNBOUNDED);
          case '+' -> new Node.Repeat(atom, 1, Node.UNBOUNDED);
          case '?' -> new Node.Repeat(atom, 0, 1);
          default -> counted(atom, offset);
        };
    Node result = repeat;
    if (text.accept("?")) {
      result = new Node.Repeat(atom, repeat.min(), repeat.max(), repeat.min() < repeat.max());
    } else if (text.accept("+")) {
      // Java gives back nothing from within one round of a possessive repeat, either.
      result = atomic(new Node.Repeat(atomic(atom, offset), repeat.min(), repeat.max()), offset);
    }
    if (atRepeat()) {
      throw Mistake.REPEATED_REPEAT.at(text.offset());
    }
    return result;
  }

  private boolean atRepeat() {
    return text.peek() >= 0 && "*+?{".indexOf(text.peek()) >= 0;
  }

  private Node.Repeat counted(Node atom, int offset) throws RegexException {
    int min = text.takeNumber(10, 1, Integer.MAX_VALUE);
    int max = text.accept(",") ? text.takeNumber(10, 1, Integer.MAX_VALUE) : min;
    if (min < 0 || !text.accept("}")) {
      throw Mistake.BAD_COUNT.at(offset);
    } else if (max >= 0 && max < min) {
      throw Mistake.BACKWARD_COUNT.at(offset);
    }
    return new Node.Repeat(atom, min, max < 0 ? Node.UNBOUNDED : max);
  }

  private Node group(int depth) throws RegexException {
    int offset = text.offset();
    if (depth > Budget.MAX_DEPTH) {
      throw Mistake.TOO_DEEP.at(offset, Budget.MAX_DEPTH);
    }
    int outerFlags = text.flags;
    text.take();
    String kind = text.accept("?") ? groupKind(offset) : ":";
    Node body = choice(depth);
    if (!text.accept(")")) {
      throw Mistake.UNCLOSED_GROUP.at(offset);
    }
    text.flags = outerFlags;
    return switch (kind) {
      case "=", "!", "<=", "<!" ->
          new Node.Look(kind.startsWith("<"), kind.endsWith("!"), body, offset);
      case ">" -> atomic(body, offset);
      case "text" -> new Node.Text(body);
      // A group keeps an optional line break from being taken whole.
      default -> body.equals(LineBreaks.ANY) ? Node.sequence(body) : body;
    };
  }

  /** Reads what follows {@code (?}: the group's operator, or its name. */
  private String groupKind(int offset) throws RegexException {
    for (String operator : List.of("=", "!", "<=", "<!", ">")) {
      if (text.accept(operator)) {
        return operator;
      }
    }
    if (text.accept("<")) {
      String name = text.takeUntil('>').orElse("");
      if (!name.matches("[a-zA-Z][a-zA-Z0-9]*")) {
        throw Mistake.BAD_GROUP_NAME.at(offset);
      } else if (groupOffsets.put(name, offset) != null) {
        throw Mistake.DUPLICATE_GROUP.at(offset, name);
      }
      return name;
    }
    InlineFlags.read(text);
    if (!text.accept(":")) {
      throw Mistake.UNKNOWN_GROUP.at(text.offset());
    }
    return ":";
  }

  private Node atomic(Node body, int offset) throws RegexException {
    return new Atomicity(budget).group(body, offset);
  }
}
