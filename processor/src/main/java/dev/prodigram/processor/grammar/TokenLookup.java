package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.grammar.Reference.ToToken;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.problem.Code;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the tokens that a {@code @Precedence} or {@code @Prefer} names. Unlike a production, it
 * adds none.
 */
final class TokenLookup {
  private final TokenRegistry tokens;
  private final Names names;

  TokenLookup(TokenRegistry tokens, Names names) {
    this.tokens = tokens;
    this.names = names;
  }

  List<ToToken> tokensOf(Term.Symbol term, List<JavaType.Named> scope, Quoted in) {
    if (term instanceof Term.Name name) {
      return names.token(name.text(), scope, in).stream().toList();
    }
    ToToken exact =
        term instanceof Term.Literal literal
            ? tokens.referenceTo(literal)
            : TokenRegistry.referenceTo(tokens.regexOf((Term.InlineRegex) term, in));
    if (tokens.has(exact)) {
      return List.of(exact);
    }
    return term instanceof Term.Literal literal ? tokens.literalsLike(literal.text()) : List.of();
  }

  Mistake unknown(Term.Symbol term, Quoted in, Stream<String> otherNames) {
    List<String> known =
        term instanceof Term.Name
            ? Stream.concat(names.tokenNames().stream(), otherNames).toList()
            : tokens.literalNames();
    return in.mistake(
        Code.UNKNOWN_SYMBOL, Messages.unknownToken(spell(term), known), term.offset());
  }

  static String spell(Term.Symbol symbol) {
    if (symbol instanceof Term.Name name) {
      return name.text();
    }
    return symbol instanceof Term.Literal literal
        ? TokenRegistry.quote(literal.text())
        : "/" + ((Term.InlineRegex) symbol).source() + "/";
  }
}
