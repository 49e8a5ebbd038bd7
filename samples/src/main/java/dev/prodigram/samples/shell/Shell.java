package dev.prodigram.samples.shell;

import dev.prodigram.Grammar;
import dev.prodigram.NoSkip;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Cursor;
import java.util.List;

/**
 * The commands, quoting and here-documents of the POSIX shell, without its keywords.
 *
 * <pre>
 * Shell.Script script = ShellParser.parse("echo \"in $(pwd)\" | wc -c");
 * </pre>
 *
 * <p>The body of a {@link HereDocument} begins at the next line break, so it is a {@link Body} in
 * whatever holds that break. The bodies come in the same order as their operators.
 */
@Grammar(
    startRule = "program",
    skip = {"[ \\t]", Shell.JOIN})
@Precedence({"left '&&' '||'"})
public final class Shell {
  private Shell() {}

  // Lists

  /** A line ends in a line break, or in the body of a here-document that it has opened. */
  static final String BREAK = "(LINE_BREAK | bodies)";

  static final String LINES = "(jobs:ended | jobs:last? " + BREAK + ")* jobs:last?";

  @Production("program = " + LINES + " end")
  static Script program(List<Job> jobs, List<Body> bodies) {
    return new Script(jobs, bodies);
  }

  @Production(LINES)
  public record Script(List<Job> jobs, List<Body> bodies) {}

  public record Job(Chain chain, boolean background) {}

  @Production("ended = chain (background:'&' | ';')")
  static Job ended(Chain chain, boolean background) {
    return new Job(chain, background);
  }

  @Production("last = chain")
  static Job last(Chain chain) {
    return new Job(chain, false);
  }

  public sealed interface Chain {}

  @Production("left '&&' " + BREAK + "* right")
  public record And(Chain left, List<Body> bodies, Chain right) implements Chain {}

  @Production("left '||' " + BREAK + "* right")
  public record Or(Chain left, List<Body> bodies, Chain right) implements Chain {}

  @Production("commands ('|' " + BREAK + "* commands)*")
  public record Pipeline(List<Command> commands, List<Body> bodies) implements Chain {}

  // Commands

  public sealed interface Command {}

  @Production("(words | redirections)+")
  public record Simple(List<Word> words, List<Redirection> redirections) implements Command {}

  @Production("'(' body ')' redirections*")
  public record Subshell(Script body, List<Redirection> redirections) implements Command {}

  public sealed interface Redirection {}

  /** Digits are a file descriptor only if they touch the operator. */
  @Token(name = "redirection")
  static final String REDIRECT = "[0-9]*(<|>|>>|<&|>&|<>|>\\|)";

  @Production("operator:REDIRECT target")
  public record Redirect(String operator, Word target) implements Redirection {}

  // Here-documents. The cursors keep those that are open in the lexer's state.

  /** If any of the delimiter is quoted, the lines are meant literally. */
  public record HereDocument(String operator, String delimiter, boolean literal)
      implements Redirection {}

  /** The second form is there for {@code end} to refuse it by name. */
  @Production("lines:bodyLine* delimiter:delimiterLine | lines:bodyLine+ delimiter:end")
  public record Body(List<String> lines, String delimiter) {}

  static final String BARE = "[^\\s|&;<>()'\"\\\\$`]";

  @Token(
      value = "[0-9]*<<-?[ \\t]*(" + BARE + "|\\\\.|'[^'\\r\\n]*'|\"[^\"\\\\\\r\\n]*\")+",
      name = "here-document")
  static HereDocument hereDocument(String text, Cursor cursor) {
    return HereDocuments.open(text, cursor);
  }

  @Token(name = "line break")
  static final String LINE_BREAK = "\\r?\\n";

  /** While a here-document is open, a line break takes the next line with it. */
  @Token(value = LINE_BREAK, name = "line break", over = "LINE_BREAK")
  static String bodyLine(Cursor cursor) {
    return HereDocuments.readLine(cursor, false);
  }

  @Token(
      value = LINE_BREAK,
      name = "line break",
      over = {"LINE_BREAK", "bodyLine"})
  static String delimiterLine(Cursor cursor) {
    return HereDocuments.readLine(cursor, true);
  }

  @Token(value = "(?![\\s\\S])", name = "end of input")
  static String end(String text, Cursor cursor) {
    HereDocuments.requireClosed(cursor);
    return text;
  }

  @Token(skip = true, name = "comment")
  static final String COMMENT = "#[^\\r\\n]*";

  /** A backslash joins two lines, between words or inside one. */
  @Token(name = "line continuation")
  static final String JOIN = "\\\\\\r?\\n";

  // Words

  /** The parts touch, and the empty token at the end holds where no further part could start. */
  @NoSkip
  @Production("parts (parts | parts:numberSign | JOIN)* /(?![^\\s|&;<>()])/")
  public record Word(List<Part> parts) {}

  public sealed interface Part {}

  /** Characters with their quotes and backslashes removed. */
  public record Text(String text, boolean quoted) implements Part {}

  @Token(value = "[" + BARE + "&&[^#]]" + BARE + "*", name = "word")
  static Text bare(String text) {
    return new Text(text, false);
  }

  /** It starts a comment, unless it is inside a word. */
  @Token(name = "word")
  static final String NUMBER_SIGN = "#+";

  @Production("numberSign = text:NUMBER_SIGN")
  static Text numberSign(String text) {
    return new Text(text, false);
  }

  @Token(value = "'(?<text>[^']*)'", name = "word")
  static Text singleQuoted(String text) {
    return new Text(text, true);
  }

  @Token(value = "\\\\(?<text>[^\\r\\n])", name = "word")
  static Text escaped(String character) {
    return new Text(character, true);
  }

  @Token(value = "\\$(?![\\w{(@*#?$!-])", name = "word")
  static Text dollar(String text) {
    return new Text(text, false);
  }

  @NoSkip
  @Production("'\"' (parts:quotedText | parts:dollar | parts:Parameter | parts:Substitution)* '\"'")
  public record DoubleQuoted(List<Part> parts) implements Part {}

  @Token(name = "text")
  static final String QUOTED_TEXT = "([^\"\\\\$`]|\\\\[\\s\\S])+";

  /** Between double quotes, a backslash escapes only what would be special there. */
  @Production("quotedText = text:QUOTED_TEXT")
  static Text quotedText(String text) {
    return new Text(text.replaceAll("\\\\(?:([\"\\\\$`])|\\r?\\n)", "$1"), true);
  }

  @Token(name = "parameter")
  static final String PARAMETER = "\\$(?<text>[A-Za-z_]\\w*|[0-9@*#?$!-])";

  @Token(name = "parameter")
  static final String BRACED = "\\$\\{(?<text>\\w+|[@*#?$!-])\\}";

  @Production("name:PARAMETER | name:BRACED")
  public record Parameter(String name) implements Part {}

  @Production("'$(' body ')'")
  public record Substitution(Script body) implements Part {}
}
