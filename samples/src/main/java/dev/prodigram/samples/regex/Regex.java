package dev.prodigram.samples.regex;

import dev.prodigram.Grammar;
import dev.prodigram.Printable;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.Walkable;
import java.util.List;
import java.util.Optional;

/**
 * The syntax of {@code java.util.regex}. Each character keeps its spelling, so a tree prints as it
 * was written.
 *
 * <pre>
 * Regex regex = RegexParser.parse("[a-z]+|(?&lt;n&gt;\\d)");
 * </pre>
 */
@Grammar(skip = {})
@Printable
@Walkable
@Production("branches+ % '|'")
public record Regex(List<Branch> branches) {
  @Production("terms*")
  public record Branch(List<Term> terms) {}

  public sealed interface Term {}

  /** These hold to the end of the group around them. */
  @Production("'(?' flags:FLAGS ')'")
  public record Flags(String flags) implements Term {}

  @Token static final String FLAGS = "[a-zU-]+";

  // Quantifiers

  @Production("atom quantifier greed?")
  public record Repeat(Atom atom, Quantifier quantifier, Optional<Greed> greed) implements Term {}

  public sealed interface Quantifier {}

  public enum Sign implements Quantifier {
    @Production("'?'")
    OPTIONAL,
    @Production("'*'")
    ANY,
    @Production("'+'")
    SOME
  }

  @Production("'{' count:COUNT '}'")
  public record Exactly(int count) implements Quantifier {}

  @Production("'{' least:COUNT ',' most:COUNT? '}'")
  public record Between(int least, Optional<Integer> most) implements Quantifier {}

  @Token static final String COUNT = "[0-9]+";

  public enum Greed {
    @Production("'?'")
    RELUCTANT,
    @Production("'+'")
    POSSESSIVE
  }

  /** What a quantifier can follow. */
  public sealed interface Atom extends Term {}

  // Groups and references

  @Production("('(' | '(?<' name:NAME '>') body ')'")
  public record Capture(Optional<String> name, Regex body) implements Atom {}

  @Token static final String NAME = "[A-Za-z][A-Za-z0-9]*";

  @Production("kind body ')'")
  public record Group(Kind kind, Regex body) implements Atom {}

  public enum Kind {
    @Production("'(?:'")
    PLAIN,
    @Production("'(?>'")
    ATOMIC,
    @Production("'(?='")
    AHEAD,
    @Production("'(?!'")
    NOT_AHEAD,
    @Production("'(?<='")
    BEHIND,
    @Production("'(?<!'")
    NOT_BEHIND
  }

  @Production("'(?' flags:FLAGS ':' body ')'")
  public record Flagged(String flags, Regex body) implements Atom {}

  /** Java takes fewer of the digits if not that many groups have opened yet. */
  @Token("\\\\(?<text>[1-9][0-9]*)")
  public record Reference(int number) implements Atom {}

  @Token("\\\\k<(?<text>" + NAME + ")>")
  public record NamedReference(String name) implements Atom {}

  // Boundaries and runs of characters

  @Token("[$^]|\\\\[bBAGZz]|\\\\b\\{g\\}")
  public record Boundary(String text) implements Atom {}

  /** A line break or a grapheme cluster. */
  @Token("\\\\(?<text>[RX])")
  public record Cluster(String letter) implements Atom {}

  /** Literal text from {@code \Q} to {@code \E}. A quantifier repeats only its last character. */
  @Token("\\\\Q([^\\\\]|\\\\+[^\\\\E])*\\\\*(\\\\E)?")
  public record Quotation(String text) implements Atom, Member {}

  // Single characters

  /** An atom that matches exactly one character. */
  public sealed interface OneCharacter extends Atom {}

  @Production("text:ORDINARY | text:ESCAPE")
  public record Literal(String text) implements OneCharacter {}

  @Token(name = "character")
  static final String ORDINARY = "[^\\\\\\[(){|.*+?^$]";

  static final String HEX = "[0-9A-Fa-f]";
  static final String OCTAL = "0([0-3][0-7]{2}|[0-7]{1,2})";
  static final String PAIR = "u[Dd][89ABab]" + HEX + "{2}\\\\u[Dd][C-Fc-f]" + HEX + "{2}";
  static final String CODED =
      "x" + HEX + "{2}|x\\{" + HEX + "+\\}|u" + HEX + "{4}|" + PAIR + "|" + OCTAL;

  @Token(name = "escape")
  static final String ESCAPE = "\\\\([^0-9A-Za-z]|[tnrfae]|c[^\\\\]|N\\{[^}]+\\}|" + CODED + ")";

  @Production("'.'")
  public record Dot() implements OneCharacter {}

  @Token("\\\\(?<text>[dDsSwWhHvV])")
  public record Shorthand(String letter) implements OneCharacter, Member {}

  @Token("\\\\[pP]([A-Za-z]|\\{[^}]+\\})")
  public record Property(String text) implements OneCharacter, Member {}

  // Classes. A class is never empty, so a closing bracket at its start is a member.

  @Production("'[' negated:'^'? (members | members:bracket | members:bracketRange) members* ']'")
  public record CharacterClass(boolean negated, List<Member> members)
      implements OneCharacter, Member {}

  public sealed interface Member {}

  @Production("text:INSIDE | text:ESCAPE")
  @Production("bracket = text:']'")
  public record Single(String text) implements Member {}

  @Token(name = "character")
  static final String INSIDE = "[^\\\\\\[\\]]";

  @Production("first DASH last")
  @Production("bracketRange = first:bracket DASH last")
  public record Range(Single first, Single last) implements Member {}

  /** Anywhere else, a dash is a character. */
  @Token(name = "'-'", over = "INSIDE")
  static final String DASH = "-(?![\\[\\]])";

  /** It stands between the members that it intersects. */
  @Production("'&&'")
  public record Intersection() implements Member {}
}
