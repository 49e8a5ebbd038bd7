package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.SpelledWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds where keywords end: before which code points they do not match, since that would cut one of
 * the grammar's {@link Words} in two. A text is given as one set for each code point.
 */
final class Boundaries {
  private static final CodePoints DIGITS = CodePoints.range('0', '9');

  /** These begin something new, even where a catch-all token would run on, as in {@code if(}. */
  private static final CodePoints DELIMITERS = CodePoints.of("()[]{}<>\"'`".chars().toArray());

  private final Spellings spellings;
  private final Neighbours neighbours;

  /** The regex tokens that only spell out keywords, each with its texts. */
  private final Map<Terminal, List<List<CodePoints>>> spelled = new HashMap<>();

  private final Words all;

  /** The words of the regex tokens that are no keywords themselves. */
  private final Words names;

  private final Map<Terminal, Words> namesByToken = new HashMap<>();
  private final Map<Set<Terminal>, Followers> followers = new HashMap<>();

  /**
   * What can come after a token.
   *
   * @param others how the followers begin that are no names
   * @param touching how those begin that may be meant to touch the token
   */
  private record Followers(List<Terminal> names, CodePoints others, CodePoints touching) {}

  Boundaries(Spellings spellings, Neighbours neighbours) {
    this.spellings = spellings;
    this.neighbours = neighbours;
    List<Regex> others = new ArrayList<>();
    for (Terminal token : spellings.regexTokens()) {
      Regex regex = spellings.regex(token);
      List<List<CodePoints>> texts =
          spellings.lexicon().token(token).hasCursor() ? List.of() : SpelledWords.of(regex);
      if (texts.stream().anyMatch(text -> lastLetters(text).size() > 1)) {
        spelled.put(token, texts);
      } else {
        others.add(regex);
        namesByToken.put(token, new Words(List.of(regex)));
      }
    }
    all = new Words(spellings.regexTokens().stream().map(spellings::regex).toList());
    names = new Words(others);
  }

  /** The tokens that have a boundary, in ranking order. */
  Map<Terminal, CodePoints> ofTokens() {
    Map<Terminal, CodePoints> boundaries = new LinkedHashMap<>();
    for (Terminal token : spellings.all()) {
      CodePoints boundary = CodePoints.NONE;
      if (spellings.isLiteral(token)) {
        boundary = ofLiteral(labels(spellings.regex(token)), followersOf(token));
      }
      for (List<CodePoints> text : spelled.getOrDefault(token, List.of())) {
        boundary = boundary.union(ofSpelled(text, followersOf(token)));
      }
      if (!boundary.isEmpty()) {
        boundaries.put(token, boundary);
      }
    }
    return Collections.unmodifiableMap(boundaries);
  }

  /** The code points before which a comment does not open. */
  CodePoints of(Lexicon.Comment comment) {
    List<CodePoints> text = labels(comment.opening());
    return endsInAWord(text) ? all.completing(text) : CodePoints.NONE;
  }

  /** For a token that always begins like a comment: it does not take a piece of its first word. */
  Optional<CodePoints> againstAComment(Terminal token, CodePoints claimed) {
    Regex regex = spellings.regex(token);
    boolean endsWords =
        regex.branches().stream().anyMatch(it -> !it.body().lasts().wordPart().isEmpty());
    return Optional.of(CodePoints.ASCII_LETTERS.minus(followersOf(token).touching()))
        .filter(letters -> endsWords && !letters.isEmpty())
        .filter(letters -> regex.firsts().minus(claimed).isEmpty());
  }

  private CodePoints ofLiteral(List<CodePoints> text, Followers after) {
    if (!endsInAWord(text)) {
      return CodePoints.NONE;
    }
    CodePoints boundary = all.completing(afterLastSpace(text));
    // One letter after a sign is a prefix, as in -Dname or 0xff; more are a word, as in @import.
    CodePoints inferred = intoAName(text, after);
    if (lastLetters(text).size() > 1) {
      inferred = inferred.union(names.completing(lastLetters(text)).minus(DIGITS));
    }
    return boundary.union(inferred.minus(after.touching()));
  }

  /** A digit may follow on purpose, as in {@code 1h30m}. */
  private CodePoints ofSpelled(List<CodePoints> text, Followers after) {
    if (lastLetters(text).isEmpty()) {
      return CodePoints.NONE;
    }
    CodePoints letters = names.completing(lastLetters(text)).minus(DIGITS);
    return letters.union(intoAName(text, after)).minus(after.touching());
  }

  /** What goes on with the text in a name, and after it could only begin such a name. */
  private CodePoints intoAName(List<CodePoints> text, Followers after) {
    CodePoints continuing = CodePoints.NONE;
    CodePoints contested = after.others().union(DELIMITERS);
    for (Terminal name : after.names()) {
      CodePoints firsts = spellings.regex(name).firsts();
      CodePoints own = namesByToken.getOrDefault(name, names).continuing(afterLastSpace(text));
      continuing = continuing.union(own.intersect(firsts));
      contested = contested.union(firsts.minus(own));
    }
    return continuing.minus(contested);
  }

  private Followers followersOf(Terminal token) {
    return followers.computeIfAbsent(neighbours.after(token), this::sort);
  }

  private Followers sort(Set<Terminal> tokens) {
    List<Terminal> following = new ArrayList<>();
    List<CodePoints.Range> others = new ArrayList<>();
    List<CodePoints.Range> touching = new ArrayList<>();
    for (Terminal token : tokens) {
      List<CodePoints.Range> firsts = spellings.firsts(token).ranges();
      if (namesByToken.containsKey(token)) {
        following.add(token);
      } else {
        others.addAll(firsts);
      }
      if (neighbours.unskipped().contains(token) || spellings.lexicon().allSkips().isEmpty()) {
        touching.addAll(firsts);
      }
    }
    spellings.lexicon().allSkips().forEach(skip -> others.addAll(skip.firsts().ranges()));
    return new Followers(following, CodePoints.of(others), CodePoints.of(touching));
  }

  private static List<CodePoints> labels(Regex literal) {
    return literal.branches().get(0).body().states().stream()
        .flatMap(state -> state.edges().stream())
        .map(Dfa.Edge::label)
        .toList();
  }

  private static boolean endsInAWord(List<CodePoints> text) {
    return !CodePoints.of(text.get(text.size() - 1).first()).wordPart().isEmpty();
  }

  private static List<CodePoints> afterLastSpace(List<CodePoints> text) {
    int from = text.size();
    while (from > 0 && !CodePoints.isSpace(text.get(from - 1).first())) {
      from--;
    }
    return text.subList(from, text.size());
  }

  private static List<CodePoints> lastLetters(List<CodePoints> text) {
    int from = text.size();
    while (from > 0 && Character.isLetter(text.get(from - 1).first())) {
      from--;
    }
    return text.subList(from, text.size());
  }
}
