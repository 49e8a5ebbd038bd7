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
 * Shell.Script script = ShellParser.parse("echo \"in $(pwd)\" | wc -c", new Shell());
 * </pre>
 *
 * <p>An instance remembers the here-documents that wait for the end of their line, so each parse
 * needs a new one.
 */
@Grammar(
    startRule = "program",
    skip = {"[ \\t]", Shell.JOIN})
@Precedence({"left '&&' '||'"})
public final class Shell {
  private final HereDocuments waiting = new HereDocuments();

  @Production("program = script")
  Script program(Script script) {
    waiting.requireNone();
    return script;
  }

  // Lists

  @Production("lineBreak* (jobs:ended lineBreak*)* jobs:last?")
  public record Script(List<Job> jobs) {}

  public record Job(Chain chain, boolean background) {}

  @Production("ended = chain (background:'&' | ';' | lineBreak)")
  static Job ended(Chain chain, boolean background) {
    return new Job(chain, background);
  }

  @Production("last = chain")
  static Job last(Chain chain) {
    return new Job(chain, false);
  }

  public sealed interface Chain {}

  @Production("left '&&' lineBreak* right")
  public record And(Chain left, Chain right) implements Chain {}

  @Production("left '||' lineBreak* right")
  public record Or(Chain left, Chain right) implements Chain {}

  @Production("commands+ % ('|' lineBreak*)")
  public record Pipeline(List<Command> commands) implements Chain {}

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

  /** If any of the delimiter is quoted, the lines are meant literally. */
  public record HereDocument(String operator, boolean literal, List<String> lines)
      implements Redirection {}

  static final String BARE = "[^\\s|&;<>()'\"\\\\$`]";

  /** The cursor makes this run as the token is read, and so before the line break is. */
  @Token(
      value = "[0-9]*<<-?[ \\t]*(" + BARE + "|\\\\.|'[^'\\r\\n]*'|\"[^\"\\\\\\r\\n]*\")+",
      name = "here-document")
  HereDocument hereDocument(Cursor cursor) {
    return waiting.open(cursor.span());
  }

  /** A line break takes with it the bodies of the here-documents that its line opened. */
  @Token(value = "\\r?\\n", name = "line break")
  String lineBreak(String text, Cursor cursor) {
    waiting.readBodies(cursor);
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
