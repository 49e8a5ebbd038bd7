package dev.prodigram.processor.regex;

import java.util.regex.Pattern;

/**
 * Spells out anchors as look-around. Lines end at CR, LF or CRLF, or at LF alone under the flag
 * {@code d}. As in Java, nothing begins or ends inside a CRLF, and no line begins at the input's
 * end.
 */
final class Anchors {
  private static final CodePoints CR = CodePoints.of('\r');
  private static final CodePoints LF = CodePoints.of('\n');
  private static final CodePoints IN_LINE = CR.union(LF).complement();

  private final int flags;
  private final int offset;

  Anchors(int flags, int offset) {
    this.flags = flags;
    this.offset = offset;
  }

  /** The anchor that is written with this character, after a backslash if it is a letter. */
  Node named(int name) {
    return switch (name) {
      case '^' -> has(Pattern.MULTILINE) ? lineStart() : named('A');
      case '$' -> has(Pattern.MULTILINE) ? lineEnd() : named('Z');
      case 'A' -> notAfter(CodePoints.ALL);
      case 'z' -> notBefore(CodePoints.ALL);
      case 'Z' -> lastLineEnd();
      default -> wordEdge(name == 'b');
    };
  }

  private Node lineStart() {
    if (has(Pattern.UNIX_LINES)) {
      return Node.sequence(notAfter(LF.complement()), before(CodePoints.ALL));
    }
    return Node.choice(
        Node.sequence(notAfter(IN_LINE), before(LF.complement())),
        Node.sequence(notAfter(LF.complement()), before(LF)));
  }

  private Node lineEnd() {
    if (has(Pattern.UNIX_LINES)) {
      return notBefore(LF.complement());
    }
    return Node.choice(
        Node.sequence(notAfter(CR), notBefore(IN_LINE)),
        Node.sequence(after(CR), notBefore(CR.complement())));
  }

  private Node lastLineEnd() {
    Node cr = new Node.Chars(CR);
    Node lf = new Node.Chars(LF);
    Node rest =
        has(Pattern.UNIX_LINES)
            ? Node.choice(Node.Sequence.EMPTY, lf)
            : Node.choice(
                Node.Sequence.EMPTY, cr, Node.sequence(cr, lf), Node.sequence(notAfter(CR), lf));
    return new Node.Look(false, false, Node.sequence(rest, named('z')), offset);
  }

  /** A word is what {@code \w} matches, as it is for Java from release 19 on. */
  private Node wordEdge(boolean isEdge) {
    CodePoints word = NamedClasses.of("\\w", flags);
    return Node.choice(
        Node.sequence(after(word), isEdge ? notBefore(word) : before(word)),
        Node.sequence(notAfter(word), isEdge ? before(word) : notBefore(word)));
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private Node after(CodePoints set) {
    return new Node.Look(true, false, new Node.Chars(set), offset);
  }

  private Node notAfter(CodePoints set) {
    return new Node.Look(true, true, new Node.Chars(set), offset);
  }

  private Node before(CodePoints set) {
    return new Node.Look(false, false, new Node.Chars(set), offset);
  }

  private Node notBefore(CodePoints set) {
    return new Node.Look(false, true, new Node.Chars(set), offset);
  }
}
