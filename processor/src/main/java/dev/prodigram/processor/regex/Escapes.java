package dev.prodigram.processor.regex;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Parses what starts with a backslash. */
final class Escapes {
  private static final int STEPS_TO_LIST_A_CLASS = 200_000;

  private final RegexText text;
  private final Budget budget;
  private final Set<String> classesPaidFor = new HashSet<>();

  Escapes(RegexText text, Budget budget) {
    this.text = text;
    this.budget = budget;
  }

  /** Takes an escape outside brackets. */
  Node node() throws RegexException {
    int offset = text.offset();
    Optional<CodePoints> named = acceptClass();
    if (named.isPresent()) {
      return new Node.Chars(named.get());
    } else if (text.accept("\\b{g}")) {
      throw Mistake.UNSUPPORTED_ESCAPE.at(offset, "\\b{g}");
    }
    text.take();
    int letter = text.takeAdjacent();
    return switch (letter) {
      case 'A', 'z', 'Z', 'b', 'B' -> new Anchors(text.flags, offset).named(letter);
      case 'R' -> LineBreaks.ANY;
      case 'G', 'X' -> throw Mistake.UNSUPPORTED_ESCAPE.at(offset, "\\" + (char) letter);
      case 'k', '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
          throw Mistake.BACK_REFERENCE.at(offset);
      default -> new Node.Chars(text.cased(character(letter, offset)));
    };
  }

  /** Takes an escape that names a class, if one comes next. */
  Optional<CodePoints> acceptClass() throws RegexException {
    int offset = text.offset();
    if (!text.accept("\\")) {
      return Optional.empty();
    }
    int letter = text.takeAdjacent();
    if (letter < 0 || "dDsSwWhHvVpP".indexOf(letter) < 0) {
      text.rewind(offset);
      return Optional.empty();
    }
    String escape = "\\" + (char) Character.toLowerCase(letter);
    if (escape.equals("\\p")) {
      escape += "{" + propertyName(offset) + "}";
    }
    if (classesPaidFor.add(text.flags + escape)) {
      budget.spend(STEPS_TO_LIST_A_CLASS);
    }
    CodePoints set;
    try {
      set = NamedClasses.of(escape, text.flags);
    } catch (IllegalArgumentException unknown) {
      throw Mistake.UNKNOWN_PROPERTY.at(offset);
    }
    budget.spend(10L * set.ranges().size());
    return Optional.of(Character.isUpperCase(letter) ? set.complement() : set);
  }

  /** Takes an escape that stands for one code point. */
  int character() throws RegexException {
    int offset = text.offset();
    text.take();
    return character(text.takeAdjacent(), offset);
  }

  private int character(int letter, int offset) throws RegexException {
    return switch (letter) {
      case RegexText.END -> throw Mistake.TRAILING_BACKSLASH.at(offset);
      case 'a' -> 0x07;
      case 'e' -> 0x1B;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'c' -> valid(text.take(), offset, "\\cA") ^ 64;
      case '0' -> valid(octal(), offset, "\\0101");
      case 'x' -> valid(hexadecimal(), offset, "\\x41 or \\x{1F600}");
      case 'u' -> joinSurrogates(valid(text.takeNumber(16, 4, 4), offset, "\\u0041"));
      case 'N' -> namedCharacter(offset);
      default -> {
        if (letter < 128 && Character.isLetterOrDigit(letter)) {
          throw Mistake.UNKNOWN_ESCAPE.at(offset, (char) letter);
        }
        yield letter;
      }
    };
  }

  private String propertyName(int offset) throws RegexException {
    if (text.accept("{")) {
      return text.takeUntil('}').orElseThrow(() -> Mistake.BAD_ESCAPE.at(offset, "\\p{Lu}"));
    }
    return Character.toString(valid(text.take(), offset, "\\p{Lu}"));
  }

  private int octal() {
    int mostDigits = text.peek() <= '3' ? 3 : 2;
    return text.takeNumber(8, 1, mostDigits);
  }

  private int hexadecimal() {
    if (!text.accept("{")) {
      return text.takeNumber(16, 2, 2);
    }
    int value = text.takeNumber(16, 1, Integer.MAX_VALUE);
    return text.accept("}") ? value : -1;
  }

  private int joinSurrogates(int first) {
    int offset = text.offset();
    if (Character.isHighSurrogate((char) first) && text.accept("\\u")) {
      int second = text.takeNumber(16, 4, 4);
      if (Character.isLowSurrogate((char) second)) {
        return Character.toCodePoint((char) first, (char) second);
      }
      text.rewind(offset);
    }
    return first;
  }

  private int namedCharacter(int offset) throws RegexException {
    Optional<String> name = text.accept("{") ? text.takeUntil('}') : Optional.empty();
    try {
      return Character.codePointOf(
          name.orElseThrow(() -> Mistake.BAD_ESCAPE.at(offset, "\\N{EM DASH}")));
    } catch (IllegalArgumentException unknown) {
      throw Mistake.UNKNOWN_CHARACTER.at(offset);
    }
  }

  private static int valid(int codePoint, int offset, String example) throws RegexException {
    if (!Character.isValidCodePoint(codePoint)) {
      throw Mistake.BAD_ESCAPE.at(offset, example);
    }
    return codePoint;
  }
}
