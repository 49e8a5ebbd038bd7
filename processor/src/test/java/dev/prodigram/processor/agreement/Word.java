package dev.prodigram.processor.agreement;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A token of the random grammars. Many hide one another, so that lexing must heed the context. */
record Word(String name, Pattern pattern, List<String> examples) {
  static final Word NAME = regex("NAME", "[a-z]+", "x", "abc", "if", "in", "into", "dog");
  static final Word NUMBER = regex("NUMBER", "[0-9]+", "0", "42", "007");
  static final Word STRING = regex("STRING", "\"(?<text>[^\"]*)\"", "\"\"", "\"a b\"", "\"é\n😀\"");
  static final Word COLOUR = regex("Colour", "#[a-f]{1,3}", "#a", "#fed");
  static final List<Word> LITERALS =
      Stream.of(
              "( ) [ ] { } < << > >> >= >>= = == , ; : :: . ... + ++ - -> * / ! ? & | → if in int do else to"
                  .split(" ", -1))
          .map(Word::literal)
          .toList();

  static Word literal(String text) {
    return new Word("'" + text + "'", Pattern.compile(Pattern.quote(text)), List.of(text));
  }

  private static Word regex(String name, String regex, String... examples) {
    return new Word(name, Pattern.compile(regex), List.of(examples));
  }

  boolean isLiteral() {
    return name.startsWith("'");
  }

  /** The end of the match at {@code start}, or {@code start} if there is none. */
  int match(String text, int start) {
    Matcher matcher = pattern.matcher(text).region(start, text.length());
    return matcher.lookingAt() ? matcher.end() : start;
  }

  /** How the value that a component gets from this text prints. */
  String value(String text) {
    if (equals(NUMBER)) {
      return new BigInteger(text).toString();
    }
    return equals(STRING) ? text.substring(1, text.length() - 1) : text;
  }
}
