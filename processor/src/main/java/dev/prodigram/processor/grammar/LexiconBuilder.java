package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.CommentDeclaration;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.grammar.Reference.ToToken;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.CaseFolding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks what tokens say about one another, and writes the lexicon. */
final class LexiconBuilder {
  private final Declarations declarations;
  private final TokenRegistry tokens;
  private final Map<ToToken, List<ToToken>> over = new HashMap<>();
  private final Map<ToToken, List<ToToken>> except = new HashMap<>();
  private final List<Lexicon.Skip> skips = new ArrayList<>();

  /** The tokens that have a cursor, by their index among the skips. */
  private final Map<Integer, TokenDeclaration> skipsWithCursor = new TreeMap<>();

  LexiconBuilder(Declarations declarations, TokenRegistry tokens, Names names, Problems problems) {
    this.declarations = declarations;
    this.tokens = tokens;
    Origin grammar = declarations.header().origin();
    Mistake.each(
        declarations.header().skip(),
        problems,
        regex ->
            skips.add(
                new Lexicon.Space(
                    "skip",
                    tokens.nonEmpty(new Quoted(regex, grammar), Messages.EMPTY_SKIP),
                    grammar)));
    Mistake.each(declarations.tokens(), problems, token -> read(token, names));
    Mistake.each(declarations.comments(), problems, this::read);
  }

  private void read(TokenDeclaration token, Names names) {
    ToToken self = new Reference.ToDeclared(token.origin());
    if (token.skip()) {
      if (Definitions.hasCursor(token)) {
        skipsWithCursor.put(skips.size(), token);
      }
      skips.add(new Lexicon.Space(token.displayName(), tokens.regexOf(token), token.origin()));
    }
    except.put(
        self, token.except().stream().flatMap(text -> keyword(text, token).stream()).toList());
    over.put(
        self, token.over().stream().flatMap(name -> beaten(name, token, names).stream()).toList());
    if (beatenBy(self).contains(self)) {
      over.remove(self);
      throw new Mistake(Code.TOKEN_OVERLAP, token.origin(), Messages.circularOver(token));
    }
  }

  private static Optional<ToToken> beaten(String name, TokenDeclaration token, Names names) {
    Optional<ToToken> beaten =
        names.token(name, token.member().scope(), new Quoted(name, token.origin()));
    if (beaten.isEmpty() && !token.member().isShared()) {
      throw new Mistake(
          Code.UNKNOWN_SYMBOL, token.origin(), Messages.unknownOver(name, names.tokenNames()));
    }
    return beaten;
  }

  private List<ToToken> keyword(String text, TokenDeclaration token) {
    if (!token.reserveKeywords()) {
      throw new Mistake(Code.BAD_NOTATION, token.origin(), Messages.exceptWithoutReserve());
    }
    String bare = text.matches("'.+'") ? text.substring(1, text.length() - 1) : text;
    List<ToToken> literals = tokens.literalsLike(bare);
    if (literals.isEmpty() && !token.member().isShared()) {
      throw new Mistake(
          Code.UNKNOWN_SYMBOL,
          token.origin(),
          Messages.unknownToken(TokenRegistry.quote(bare), tokens.literalNames()));
    }
    return literals;
  }

  private void read(CommentDeclaration comment) {
    if (comment.open().isEmpty()) {
      throw new Mistake(Code.EMPTY_TOKEN, comment.origin(), Messages.emptyCommentOpening());
    }
    if (comment.nested() && (comment.close().isEmpty() || comment.close().equals(comment.open()))) {
      throw new Mistake(
          Code.BAD_NOTATION, comment.origin(), Messages.commentCannotNest(comment.open()));
    }
    for (Lexicon.Skip skip : skips) {
      if (skip instanceof Lexicon.Comment other && other.open().equals(comment.open())) {
        if (other.close().equals(comment.close()) && other.nested() == comment.nested()) {
          return;
        }
        throw new Mistake(
            Code.TOKEN_OVERLAP, comment.origin(), Messages.commentOpensTwice(comment.open()));
      }
    }
    boolean ignoreCase =
        declarations.header().ignoreCase()
            && (comment.open() + comment.close()).codePoints().anyMatch(CaseFolding::hasOtherCases);
    skips.add(
        new Lexicon.Comment(
            comment.open(), comment.close(), comment.nested(), ignoreCase, comment.origin()));
  }

  private Set<ToToken> beatenBy(ToToken token) {
    Set<ToToken> beaten = new LinkedHashSet<>();
    Deque<ToToken> pending = new ArrayDeque<>(over.getOrDefault(token, List.of()));
    while (!pending.isEmpty()) {
      ToToken next = pending.remove();
      if (beaten.add(next)) {
        pending.addAll(over.getOrDefault(next, List.of()));
      }
    }
    return beaten;
  }

  Lexicon build(Map<ToToken, Terminal> terminals) {
    List<Lexicon.Token> all = new ArrayList<>();
    all.add(
        new Lexicon.Token(
            Terminal.END,
            new Lexicon.Unspelled(),
            false,
            Set.of(),
            Set.of(),
            false,
            declarations.header().origin()));
    terminals.forEach(
        (token, terminal) -> {
          TokenRegistry.Entry entry = tokens.get(token);
          Optional<TokenDeclaration> declaration = entry.declaration();
          Stream<ToToken> reserved =
              declaration.filter(TokenDeclaration::reserveKeywords).isEmpty()
                  ? Stream.empty()
                  : terminals.keySet().stream()
                      .filter(
                          other ->
                              other instanceof Reference.ToLiteral
                                  && !except.getOrDefault(token, List.of()).contains(other));
          all.add(
              new Lexicon.Token(
                  terminal,
                  entry.spelling(),
                  declaration.isPresent(),
                  inUse(beatenBy(token).stream(), terminals),
                  inUse(reserved, terminals),
                  declaration.filter(Definitions::hasCursor).isPresent(),
                  entry.origin()));
        });
    SkipCuts cuts = new SkipCuts(all, skips);
    List<Lexicon.Skip> own =
        IntStream.range(0, skips.size())
            .mapToObj(i -> skipsWithCursor.containsKey(i) ? skips.get(i) : cuts.cut(skips.get(i)))
            .toList();
    return new Lexicon(all, own, SkipSetsBuilder.build(declarations, tokens, own, cuts::cut));
  }

  static Set<Terminal> inUse(Stream<ToToken> some, Map<ToToken, Terminal> terminals) {
    return some.flatMap(token -> Stream.ofNullable(terminals.get(token)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The tokens that have a cursor, numbered as {@link Semantics#cursors} is. */
  SortedMap<Integer, TokenDeclaration> cursors(Map<ToToken, Terminal> terminals) {
    SortedMap<Integer, TokenDeclaration> cursors = new TreeMap<>();
    terminals.forEach(
        (token, terminal) ->
            tokens
                .get(token)
                .declaration()
                .filter(Definitions::hasCursor)
                .ifPresent(declaration -> cursors.put(terminal.index(), declaration)));
    skipsWithCursor.forEach((index, token) -> cursors.put(terminals.size() + 1 + index, token));
    return cursors;
  }
}
