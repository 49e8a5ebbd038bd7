package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.SkipDeclaration;
import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads each {@code @Skip}, and gives those that say the same one set. */
final class SkipSetsBuilder {
  /** Later stages keep several sets in the bits of an int. */
  private static final int MAX_SETS = 30;

  private record Key(Set<String> regexes, boolean comments) {}

  private final Declarations declarations;
  private final TokenRegistry tokens;
  private final UnaryOperator<Lexicon.Skip> finish;
  private final Map<String, Lexicon.Skip> spaces = new HashMap<>();
  private final Map<Key, List<Lexicon.Skip>> sets = new LinkedHashMap<>();

  /** The comments and skipped tokens. */
  private final List<Lexicon.Skip> remarks;

  /**
   * @param own what the grammar skips, beginning with the regexes of {@code @Grammar}
   * @param finish what has been done to those regexes since they were read
   */
  private SkipSetsBuilder(
      Declarations declarations,
      TokenRegistry tokens,
      List<Lexicon.Skip> own,
      UnaryOperator<Lexicon.Skip> finish) {
    this.declarations = declarations;
    this.tokens = tokens;
    this.finish = finish;
    List<String> regexes = declarations.header().skip();
    for (int i = 0; i < regexes.size(); i++) {
      spaces.put(regexes.get(i), own.get(i));
    }
    remarks = own.subList(regexes.size(), own.size());
    sets.put(new Key(Set.copyOf(regexes), true), own);
  }

  static SkipSets build(
      Declarations declarations,
      TokenRegistry tokens,
      List<Lexicon.Skip> own,
      UnaryOperator<Lexicon.Skip> finish) {
    SkipSetsBuilder builder = new SkipSetsBuilder(declarations, tokens, own, finish);
    Map<Integer, SkipSets.Use> uses = new LinkedHashMap<>();
    for (int i = 0; i < declarations.productions().size(); i++) {
      int production = i;
      declarations
          .productions()
          .get(i)
          .skip()
          .ifPresent(it -> uses.put(production, builder.use(it)));
    }
    return builder.sets.size() == 1
        ? SkipSets.NONE
        : new SkipSets(List.copyOf(builder.sets.values()), uses);
  }

  private SkipSets.Use use(SkipDeclaration skip) {
    if (declarations.indentation().isPresent()) {
      throw new Mistake(Code.BAD_NOTATION, skip.origin(), Messages.SKIP_WITH_INDENTATION);
    }
    Key key = new Key(Set.copyOf(skip.regexes()), skip.comments() || remarks.isEmpty());
    if (!sets.containsKey(key)) {
      if (sets.size() > MAX_SETS) {
        throw new Mistake(Code.TOO_LARGE, skip.origin(), Messages.tooManySkipSets(MAX_SETS));
      }
      Stream<Lexicon.Skip> own = skip.regexes().stream().distinct().map(it -> space(it, skip));
      sets.put(key, Stream.concat(own, remarks.stream().filter(it -> key.comments())).toList());
    }
    return new SkipSets.Use(new ArrayList<>(sets.keySet()).indexOf(key), skip.origin());
  }

  private Lexicon.Skip space(String regex, SkipDeclaration skip) {
    return spaces.computeIfAbsent(
        regex,
        key ->
            finish.apply(
                new Lexicon.Space(
                    "skip",
                    tokens.nonEmpty(new Quoted(regex, skip.origin()), Messages.EMPTY_SKIP),
                    skip.origin())));
  }
}
