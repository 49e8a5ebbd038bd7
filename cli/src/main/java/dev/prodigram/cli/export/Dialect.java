package dev.prodigram.cli.export;

import dev.prodigram.processor.regex.CodePoints;
import java.util.Locale;

/** How each format spells characters. All of them come out as ASCII. */
enum Dialect {
  /** The notation of the XML specification. */
  EBNF("#x%X"),
  JAVASCRIPT("\\u{%X}"),
  ONIGURUMA("\\x{%X}");

  private static final CodePoints SURROGATES = CodePoints.range(0xD800, 0xDFFF);

  private final String codeFormat;

  Dialect(String codeFormat) {
    this.codeFormat = codeFormat;
  }

  /** A shape of characters as a regex. */
  String regex(Shape shape) {
    return shape.write("(?:", "", leaf -> chars(((Shape.Chars) leaf).set()));
  }

  /** One character of the set. No format can name a surrogate, and no text of theirs holds one. */
  String chars(CodePoints set) {
    CodePoints members = set.minus(SURROGATES);
    CodePoints others = set.complement().minus(SURROGATES);
    if (members.isEmpty()) {
      return "[^" + ranges(CodePoints.ALL) + "]";
    }
    if (this != EBNF && members.equals(CodePoints.of(members.first()))) {
      return character(members.first(), "\\^$.|?*+()[]{}/");
    }
    return members.contains(Character.MAX_CODE_POINT) && !others.isEmpty()
        ? "[^" + ranges(others) + "]"
        : "[" + ranges(others.isEmpty() ? CodePoints.ALL : members) + "]";
  }

  private String ranges(CodePoints set) {
    StringBuilder text = new StringBuilder();
    boolean afterCode = false;
    for (CodePoints.Range range : set.ranges()) {
      // In EBNF a code has no end mark, so a hexadecimal digit after one must be a code too.
      boolean runsOn = afterCode && this == EBNF && Character.digit(range.first(), 16) >= 0;
      String last = runsOn ? code(range.first()) : member(range.first());
      text.append(last);
      if (range.last() > range.first()) {
        last = member(range.last());
        text.append('-').append(last);
      }
      afterCode = last.length() > 1;
    }
    return text.toString();
  }

  private String member(int codePoint) {
    if (this == EBNF) {
      return codePoint > ' ' && codePoint <= '~' && "#^-[]".indexOf(codePoint) < 0
          ? Character.toString(codePoint)
          : code(codePoint);
    }
    return character(codePoint, "\\^-[]/");
  }

  private String character(int codePoint, String special) {
    int letter = "\t\n\r\f".indexOf(codePoint);
    if (letter >= 0) {
      return "\\" + "tnrf".charAt(letter);
    }
    if (codePoint < ' ' || codePoint > '~') {
      return code(codePoint);
    }
    return (special.indexOf(codePoint) >= 0 ? "\\" : "") + (char) codePoint;
  }

  String code(int codePoint) {
    return String.format(Locale.ROOT, codeFormat, codePoint);
  }
}
