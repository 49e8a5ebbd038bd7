package dev.prodigram.cli.yacc;

import dev.prodigram.runtime.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** To Jison, whatever has no rules is a token, and quotes around a name make no difference. */
final class JisonSymbols {
  private final Set<String> nonterminals;
  private final List<YaccFile.Entry> tokens = new ArrayList<>();

  JisonSymbols(Collection<String> nonterminals) {
    this.nonterminals = Set.copyOf(nonterminals);
  }

  /** Punctuation and quoted words stand for themselves until a Lex rule says otherwise. */
  YaccFile.Name name(String word, Span span) {
    String bare = word.replaceFirst("^(['\"])(.+)\\1$", "$2");
    var name = new YaccFile.Identifier(bare, span);
    if (nonterminals.contains(bare)) {
      return name;
    }
    var quoted = new YaccFile.Quoted(bare.replace("\\", "\\\\"), span);
    if (!bare.matches("[A-Za-z_][\\w-]*")) {
      return quoted;
    }
    tokens.add(
        new YaccFile.Declared(
            name, Optional.empty(), Optional.of(quoted).filter(it -> !word.equals(bare))));
    return name;
  }

  /** Declares the tokens that have been named so far. */
  YaccFile.Directive tokens() {
    return new YaccFile.Tokens(List.copyOf(tokens));
  }
}
