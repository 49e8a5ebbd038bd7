package dev.prodigram.processor.features;

import java.util.List;

/**
 * The ways of lexing and of looking ahead, each as a part of a language of expressions. A new one
 * gets a constant here, and is then crossed with the others and with every way to run a parser.
 *
 * <p>In a form, {@code @} stands for an expression, {@code N} for a name, and a space for any gap.
 * In a long form, the part between {@code «} and {@code »} is repeated.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
enum Feature {
  RIGHT_ASSOCIATION(
      """
      @Production("a '^' b") record Power(E a, E b) implements E {}
      """,
      List.of("@ ^ @"),
      List.of("a«^a\n»", "«(»a«)»", "(«  \r\n»a)")),

  /** The readings of a fork cut {@code >>} differently. */
  LEXICAL_FORK(
      """
      @Production("a op:('<' | '>' | '>>') b") record Compare(E a, String op, E b) implements E {}
      @Production("name:NAME ('<' args+ % ',' '>')?") record Type(String name, List<Type> args) {}
      @Fork(priority = 1) @Production("name:NAME '<' types+ % ',' '>' '(' args* % ',' ')'")
      record Call(String name, List<Type> types, List<E> args) implements E {}
      """,
      List.of("@ < @", "@ >> @", "N < N < N >> ( @ )", "N < N , N > ( )", "N < N < N < N >>> ( )"),
      List.of("«f<a<b>>(»x«)»", "f<«a,»b>()")),

  /** A fork that stays open for as long as a list goes on. */
  LONG_FORK(
      """
      @Production("'[' items* % ',' ']'") record Tuple(List<E> items) implements E {}
      @Fork @Production("'[' params:NAME* % ',' ']' '=>' body")
      record Lambda(List<String> params, E body) implements E {}
      """,
      List.of("[ @ , @ ]", "[ N , N ]", "[ N , N ] => @", "[ ] => @"),
      List.of("[«a,\n»a]=>a", "«[a]=>»[a]")),

  PRIORITY(
      """
      @Production("a '-' b") record Subtract(E a, E b) implements E {}
      @Production("'-' a") record Negate(E a) implements E {}
      @Fork(priority = -1) @Production("'(' type:NAME ')' a") record Cast(String type, E a) implements E {}
      """,
      List.of("@ - @", "- @", "( N ) @", "( N ) - @"),
      List.of("«(a)-b-»a", "«(a)»a")),

  /** A fork beside a token that begins like another. */
  PATHS(
      """
      @Token("\\\\.[0-9]+") record Fraction(String text) implements E {}
      @Production("target '.' field:NAME") record Select(E target, String field) implements E {}
      @Fork @Production("type:NAME+ % '.' '{' '}'") record New(List<String> type) implements E {}
      """,
      List.of(".5", "@ . N", "N . N . N", "N . N { }"), List.of("«a.»a{}")),

  /** Three tokens decide, with no fork declared. */
  LOOKAHEAD(
      """
      @Production("'?'") record First() {}
      @Production("'?'") record Second() {}
      @Production("first '|' '|' '!' | second '|' '|' '+'")
      record Pick(Optional<First> first, Optional<Second> second) implements E {}
      """,
      List.of("? | | !", "? | | +"),
      List.of()),

  /** A token that would run to the end of the text from nearly anywhere. */
  FAR_TOKEN(
      """
      @NoSkip @Production("'\\"' parts* '\\"'") record Text(List<Part> parts) implements E {}
      sealed interface Part {}
      @Token("[^\\"`]+") record Plain(String text) implements Part {}
      @Production("'`' value '`'") record Hole(E value) implements Part {}
      """,
      List.of("\"\"", "\"a;\r\n😀\"", "\"<` N `>\""),
      List.of("\"«a<b;\n»\"", "\"«a`b`»\"")),

  /** A beginning of the token is a token too. */
  DOUBLED_QUOTES(
      """
      @Token("'([^']|'')*'") record Quoted(String text) implements E {}
      """,
      List.of("''", "'a''b\n'", "'😀''a'"),
      List.of("'«it''s\n»'")),

  /** A gap is allowed at first, and then proves wrong. */
  NO_SKIP(
      """
      @NoSkip @Production("amount:/[0-9]+/ 'px' '!'") record Tight(int amount) implements E {}
      @NoSkip @Production("amount:/[0-9]+/ 'px'") record Bare(int amount) implements E {}
      @Production("amount:/[0-9]+/ 'px' '+'") record Loose(int amount) implements E {}
      """,
      List.of("1px", "12px!", "12 px +", "3 px!", "4 px"),
      List.of()),

  /** Line breaks count here and not there, and only the next token tells whose gap it was. */
  SKIP_SETS(
      """
      @Skip("[ \\\\t]") @Production("'L{' items* % ('\\\\n' | '\\\\r\\\\n') '}'") record Rows(List<E> items) implements E {}
      @Skip("[\\\\s_]") @Production("'I{' test '}' ('OR{' other '}')?")
      record If(E test, Optional<E> other) implements E {}
      @Skip(value = {}, comments = false) @Production("'Z{' (texts:/[^{}]+/ | '{' values '}')* '}'")
      record Verbatim(List<String> texts, List<E> values) implements E {}
      """,
      List.of(
          "L{@\n@}",
          "I{_@ _}",
          "I{N}_ OR{ @ }",
          "L{I{N}\n\nOR{N}\nI{N}\r\nN}",
          "Z{ /*\n{N}_}",
          "Z{{I{ @ }}\t}"),
      List.of("L{«I{a}\n»a}", "I{«_\n»a}", "Z{«{a} »}")),

  /** Only one gap is ruled out, and what follows says whether it is. */
  TOUCH(
      """
      @Production("'U' ~ '[' a ']' '!'") record Near(E a) implements E {}
      @Production("'U' '[' a ']' '+'") record Apart(E a) implements E {}
      @Production("'V' name:NAME ~ '!'? '+'") record Shout(String name) implements E {}
      """,
      List.of("U[ @ ] !", "U [ @ ] +", "U [N]!", "V N! +", "V N +"),
      List.of("«U[»a«]!»")),

  LAZY_REGEX(
      """
      @Token("(?s)~~.*?~~") record Lazy(String text) implements E {}
      @NoSkip @Production("'=' text:/(?s).*?(?=#end|\\\\z)/ '#end'") record Raw(String text) implements E {}
      @Token("~[^~\\\\r\\\\n]+~") record Line(String text) implements E {}
      """,
      List.of("~~~~", "~~a~\n~~", "~a;~", "=a#en#end"),
      List.of("~~«a~\n»~~", "=«a#en»#end")),

  LOOK_AROUND(
      """
      @Production("text:/&[0-9]+(?=%%)/ '%%'") record Percent(String text) implements E {}
      @Production("'&' text:/(?<=&)[A-Z]+(?![0-9])/") record Label(String text) implements E {}
      """,
      List.of("&12%%", "&AB"), List.of("&«1»%%", "&«A»")),

  LOOK_INSIDE(
      """
      @NoSkip @Production("'!:' text:/(?s)((?!:::).)+/ ':::'") record Until(String text) implements E {}
      """,
      List.of("!:a:::", "!::a::\n:::"),
      List.of("!:«a::\n»:::")),

  /** Tokens that begin like a comment. */
  CLAIMS(
      """
      @Token("//![0-9]+|/\\\\*!") record Pragma(String text) implements E {}
      @Token("#[0-9]+") record Colour(String text) implements E {}
      @Token(skip = true) static final String REMARK = "#.*";
      """,
      List.of("//!12", "/*!", "#1", "(#a\n#2)"),
      List.of("#«1»")),

  EMPTY_TOKEN(
      """
      @Production("'\\\\\\\\' digits:/[0-9]*/ '\\\\\\\\'") record Blank(String digits) implements E {}
      """,
      List.of("\\ \\", "\\ 12 \\"),
      List.of()),

  KEYWORDS(
      """
      @Production("'not' a") record Not(E a) implements E {}
      @Production("'nothing'") record Nothing() implements E {}
      """,
      List.of("not\t@", "nothing", "noth"),
      List.of()),

  CURSOR(
      """
      @Token("Q(?<text>[0-9]):") static E counted(int length, Cursor cursor) {
        if (length == 0) cursor.reject();
        return new Var(cursor.read(length));
      }
      @Token("R") static E delimited(Cursor cursor) { return new Var(cursor.readUntil("RR")); }
      """,
      List.of("Q1:;", "Q3:a\n😀", "RRR", "RaR;RR"),
      List.of("R«aR\n»RR")),

  /** Both a token and skipped text set what ends a later token. */
  CURSOR_STATE(
      """
      record Marker(String text) {}
      @Token("M(?<text>[XY])") static E mark(String text, Cursor cursor) {
        cursor.setState(Marker.class, new Marker(text));
        return new Var(text);
      }
      @Token(value = "K", skip = true) static void forget(Cursor cursor) { cursor.clearState(Marker.class); }
      @Token("T") static E marked(Cursor cursor) {
        Optional<Marker> marker = cursor.state(Marker.class);
        return new Var(marker.isEmpty() ? "none" : cursor.readUntil(marker.get().text()));
      }
      """,
      List.of("MX", "MY", "(K T )", "(MX,TaYbX)", "(MY,MY,TX\nY)", "(MX,K MY,TXY)"),
      List.of("(«MX,TaX,»a)")),

  SPANS(
      """
      @Production("'$' a '$$'") record Placed(E a, Span span) implements E {}
      """,
      List.of("$ N $$"),
      List.of()),

  /** {@link Language} puts its annotations on the grammar, and comments in the gaps. */
  COMMENTS("", List.of(), List.of("/*«/* a */\n»*/a", "/*«a*\n»*/a", "(//«a»\na)", "«// a\n»a")),

  /** {@link Language} ends the statements with line breaks, and adds blocks. */
  INDENTATION("", List.of(), List.of());

  final String members;
  final List<String> forms;
  final List<String> longForms;

  Feature(String members, List<String> forms, List<String> longForms) {
    this.members = members;
    this.forms = forms;
    this.longForms = longForms;
  }
}
