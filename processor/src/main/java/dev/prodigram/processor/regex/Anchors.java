package dev.prodigram.processor.regex;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Spells out anchors as look-around. Lines end where a dot stops. As in Java, nothing begins or
 * ends inside a CRLF, and no line begins at the input's end.
 */
final class Anchors {
  private static final CodePoints CR = CodePoints.of('\r');
  private static final CodePoints LF = CodePoints.of('\n');
  private static final CodePoints IN_LINE = NamedClasses.lineEnds(0).complement();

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
        Node.sequence(notAfter(IN_LINE.union(CR)), before(LF)));
  }

  private Node lineEnd() {
    if (has(Pattern.UNIX_LINES)) {
      return notBefore(LF.complement());
    }
    return Node.choice(
        Node.sequence(notAfter(CR), notBefore(IN_LINE)),
        Node.sequence(after(CR), notBefore(IN_LINE.union(LF))));
  }

  private Node lastLineEnd() {
    Node cr = new Node.Chars(CR);
    Node lf = new Node.Chars(LF);
    Node rest =
        has(Pattern.UNIX_LINES)
            ? Node.choice(Node.Sequence.EMPTY, lf)
            : Node.choice(
                Node.Sequence.EMPTY,
                new Node.Chars(IN_LINE.union(LF).complement()),
                Node.sequence(cr, lf),
                Node.sequence(notAfter(CR), lf));
    return new Node.Look(false, false, Node.sequence(rest, named('z')), offset);
  }

  /**
   * A word is what {@code \w} matches, as it is for Java from release 19 on. A non-spacing mark on
   * any letter or digit counts as part of one too.
   */
  private Node wordEdge(boolean isEdge) {
    CodePoints word = NamedClasses.of("\\w", flags);
    if (has(Pattern.UNICODE_CHARACTER_CLASS)) {
      return Node.choice(
          Node.sequence(after(word), isEdge ? notBefore(word) : before(word)),
          Node.sequence(notAfter(word), isEdge ? before(word) : notBefore(word)));
    }
    Node inWord = new Node.Look(true, false, Marks.WORD_OR_MARKED, offset);
    Node outside = Node.sequence(notAfter(word), new Node.Look(true, true, Marks.MARKED, offset));
    return Node.choice(
        Node.sequence(isEdge ? outside : inWord, before(word)),
        Node.sequence(isEdge ? inWord : outside, notBefore(Marks.WORD_OR_MARK)),
        Node.sequence(isEdge ? after(Marks.ODD) : notAfter(Marks.ODD), before(Marks.ALL)));
  }

  /** Listed on first use. The automata read backwards, over marks to their base. */
  private static final class Marks {
    static final CodePoints ALL = NamedClasses.of("\\p{Mn}", 0);
    static final CodePoints BASES = NamedClasses.of("\\p{javaLetterOrDigit}", 0);
    static final CodePoints WORD = NamedClasses.of("\\w", 0);
    static final CodePoints WORD_OR_MARK = WORD.union(ALL);

    /** A mark differs from what it follows if that is a word character or a base, but not both. */
    static final CodePoints ODD = WORD.minus(BASES).union(BASES.minus(WORD));

    static final Node MARKED =
        automaton(
            state(new Dfa.Edge(ALL, 1)),
            state(new Dfa.Edge(BASES, 2), new Dfa.Edge(ALL, 1)),
            state());
    static final Node WORD_OR_MARKED =
        automaton(
            state(new Dfa.Edge(WORD, 1), new Dfa.Edge(ALL, 2)),
            state(),
            state(new Dfa.Edge(BASES, 1), new Dfa.Edge(ALL, 2)));

    private static Node automaton(Dfa.State... states) {
      return new Node.Compiled(new Dfa(List.of(states)));
    }

    private static Dfa.State state(Dfa.Edge... edges) {
      return new Dfa.State(edges.length == 0, List.of(edges));
    }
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
