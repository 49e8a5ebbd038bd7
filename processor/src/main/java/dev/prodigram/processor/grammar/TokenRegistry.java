package dev.prodigram.processor.grammar;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.grammar.Reference.ToToken;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.regex.Regex;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Every token that is declared or mentioned, whether or not the grammar comes to use it. */
final class TokenRegistry {
  /** A token before it has an index. */
  record Entry(
      String name,
      Lexicon.Spelling spelling,
      Optional<TokenDeclaration> declaration,
      Origin origin) {}

  private final boolean ignoreCase;
  private final Map<ToToken, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Regex> inline = new HashMap<>();

  TokenRegistry(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  boolean has(ToToken token) {
    return entries.containsKey(token);
  }

  Entry get(ToToken token) {
    return requireNonNull(entries.get(token));
  }

  Regex regexOf(TokenDeclaration token) {
    return ((Lexicon.Pattern) get(new Reference.ToDeclared(token.origin())).spelling()).regex();
  }

  void declare(TokenDeclaration token) {
    Lexicon.Spelling spelling =
        token.external() ? new Lexicon.Unspelled() : new Lexicon.Pattern(compile(token));
    entries.put(
        new Reference.ToDeclared(token.origin()),
        new Entry(token.displayName(), spelling, Optional.of(token), token.origin()));
  }

  /** A cursor may read on from nothing, or only look at the lexer's state. */
  private Regex compile(TokenDeclaration token) {
    Quoted source = new Quoted(token.regex(), token.origin());
    if (token.skip()) {
      return nonEmpty(source, Messages.EMPTY_SKIP);
    }
    return Definitions.hasCursor(token)
        ? source.regex(source.text(), 0, ignoreCase)
        : nonEmpty(source, Messages.emptyToken(token.member().name()));
  }

  void declare(Declarations.IndentationDeclaration layout) {
    Layout.NAMES.forEach(
        name ->
            entries.put(
                new Reference.ToLayout(name),
                new Entry(name, new Lexicon.Unspelled(), Optional.empty(), layout.origin())));
  }

  /** Compiles the regex of a declared token or of skipped text. */
  Regex nonEmpty(Quoted source, String otherwise) {
    Regex regex = source.regex(source.text(), 0, ignoreCase);
    if (regex.matchesEmpty()) {
      throw source.mistake(Code.EMPTY_TOKEN, otherwise);
    }
    return regex;
  }

  Reference.ToLiteral referenceTo(Term.Literal literal) {
    return Reference.ToLiteral.of(literal.text(), ignoreCase || literal.ignoreCase());
  }

  Regex regexOf(Term.InlineRegex term, Quoted in) {
    return inline.computeIfAbsent(
        term.source(), source -> in.regex(source, term.offset(), ignoreCase));
  }

  static Reference.ToRegex referenceTo(Regex regex) {
    return new Reference.ToRegex(regex.branches());
  }

  ToToken mention(Term.Literal literal, Origin origin) {
    Reference.ToLiteral token = referenceTo(literal);
    entries.putIfAbsent(
        token,
        new Entry(
            quote(literal.text()),
            new Lexicon.Literal(literal.text(), token.ignoreCase()),
            Optional.empty(),
            origin));
    return token;
  }

  ToToken mention(Regex regex, Origin origin) {
    ToToken token = referenceTo(regex);
    entries.putIfAbsent(
        token,
        new Entry(
            "/" + escapeControls(regex.source()) + "/",
            new Lexicon.Pattern(regex),
            Optional.empty(),
            origin));
    return token;
  }

  /**
   * The literals that some production mentions and that are spelled so, exactly or but for case.
   */
  List<ToToken> literalsLike(String text) {
    return Stream.<ToToken>of(
            Reference.ToLiteral.of(text, false), Reference.ToLiteral.of(text, true))
        .distinct()
        .filter(entries::containsKey)
        .toList();
  }

  List<String> literalNames() {
    return entries.values().stream()
        .filter(entry -> entry.spelling() instanceof Lexicon.Literal)
        .map(Entry::name)
        .toList();
  }

  /** A literal as the notation writes it. */
  static String quote(String text) {
    return "'" + escapeControls(text.replace("\\", "\\\\").replace("'", "\\'")) + "'";
  }

  private static String escapeControls(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\n\r\t\f\b".indexOf(c);
      if (named >= 0) {
        escaped.append('\\').append("nrtfb".charAt(named));
      } else {
        escaped.append(
            Character.isISOControl(c) ? String.format(Locale.ROOT, "\\u%04X", (int) c) : c);
      }
    }
    return escaped.toString();
  }
}
