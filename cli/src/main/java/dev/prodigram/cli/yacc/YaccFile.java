package dev.prodigram.cli.yacc;

import dev.prodigram.Comment;
import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Cursor;
import dev.prodigram.runtime.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The syntax of a Bison file. As in Bison, a stray comma counts as a space. */
@Grammar(skip = {"[\\s,]", "#line [^\\r\\n]*"})
@Comment(open = "/*", close = "*/")
@Comment(open = "//")
@Production("(directives | Prologue | ';')* '%%' (rules | directives ';')* EPILOGUE?")
record YaccFile(List<Directive> directives, List<Rules> rules) {
  private static final String GAP = "(\\s|/\\*([^*]|\\*+[^*/])*\\*+/|//[^\\r\\n]*[\\r\\n])*";

  @Token(name = "name")
  static final String NAME = "[A-Za-z_.][\\w.-]*";

  @Token(name = "[label]")
  static final String LABEL = "\\[" + GAP + NAME + GAP + "\\]";

  /** A rule needs no final semicolon, so only the colon ahead shows that the next has begun. */
  @Token(name = "rule", over = "NAME")
  static final String HEAD = NAME + "(?=" + GAP + "(" + LABEL + GAP + ")?:)";

  @Token(name = "number")
  static final String NUMBER = "[0-9]+|0[xX][0-9a-fA-F]+";

  @Token(name = "directive")
  static final String OPTION = "%[A-Za-z][\\w-]*";

  @Token(name = "'%%'")
  static final String EPILOGUE = "%%[\\s\\S]*";

  /** What {@code %define api.token.prefix} puts before the name of each token in code. */
  String tokenPrefix() {
    Pattern setting = Pattern.compile("%define\\s+api\\.token\\.prefix[\\s{\"]*(\\w*)");
    return directives.stream()
        .flatMap(
            it ->
                it instanceof Option option
                    ? setting.matcher(option.span().text()).results()
                    : Stream.empty())
        .map(it -> it.group(1))
        .findFirst()
        .orElse("");
  }

  sealed interface Directive {}

  @Production("('%token' | '%term') entries+")
  record Tokens(List<Entry> entries) implements Directive {}

  @Production("binding (operators NUMBER? | Tag)+")
  record Level(Binding binding, List<Name> operators) implements Directive {}

  @Production("('%type' | '%nterm') (names | Tag)+")
  record Types(List<Name> names) implements Directive {}

  @Production("'%start' names+")
  record Start(List<Identifier> names) implements Directive {}

  /** A directive that has no bearing on symbols, such as {@code %define} or {@code %union}. */
  @Production("name:OPTION (Name | NUMBER | Code | Tag | '=')*")
  record Option(String name, Span span) implements Directive {}

  sealed interface Entry {}

  @Production("name number:NUMBER? (alias | '_(' alias ')')?")
  record Declared(Plain name, Optional<String> number, Optional<Quoted> alias) implements Entry {}

  enum Binding {
    @Production("'%left'")
    LEFT,
    @Production("'%right'")
    RIGHT,
    @Production("'%nonassoc' | '%binary'")
    NONASSOC,
    @Production("'%precedence'")
    PRECEDENCE
  }

  @Production("name:HEAD LABEL? ':' alternatives ('|' alternatives | ';')*")
  record Rules(String name, List<Alternative> alternatives, Span span) {}

  @Production("(parts | '%empty' | ('%dprec' | '%expect' | '%expect-rr') NUMBER | '%merge' Tag)*")
  record Alternative(List<Part> parts, Span span) {}

  sealed interface Part {}

  @Production("name LABEL?")
  record Use(Name name) implements Part {}

  @Production("(Tag | '=')? Code LABEL?")
  record Action(Span span) implements Part {}

  @Production("'%prec' name")
  record Prec(Name name) implements Part {}

  /** A mention of a symbol. */
  sealed interface Name {
    Span span();
  }

  sealed interface Plain extends Name {}

  @Production("text:NAME")
  record Identifier(String text, Span span) implements Plain {}

  @Token(value = "'(?<text>([^'\\\\\\r\\n]|\\\\.)+)'", name = "character")
  record Char(String escaped, Span span) implements Plain {}

  @Token(value = "\"(?<text>([^\"\\\\\\r\\n]|\\\\.)*)\"", name = "string")
  record Quoted(String escaped, Span span) implements Name {}

  record Prologue() {}

  record Code() {}

  record Tag() implements Entry {}

  @Token(value = "%\\{", name = "'%{'")
  static Prologue prologue(String open, Cursor cursor) {
    TargetCode.skipPrologue(cursor);
    return new Prologue();
  }

  @Token(value = "(%\\?\\s*)?\\{", name = "{code}")
  static Code code(String open, Cursor cursor) {
    TargetCode.skipBraces(cursor);
    return new Code();
  }

  @Token(value = "<", name = "<type>")
  static Tag tag(String open, Cursor cursor) {
    TargetCode.skipType(cursor);
    return new Tag();
  }
}
