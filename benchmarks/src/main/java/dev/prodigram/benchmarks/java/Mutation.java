package dev.prodigram.benchmarks.java;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Span;
import java.util.List;
import java.util.Random;

/** A way to spoil a text at one token. A new token is drawn from those of the same text. */
enum Mutation {
  DELETED,
  INSERTED,
  REPLACED;

  String apply(String text, List<Lexeme> tokens, Random random) {
    Span place = tokens.get(random.nextInt(tokens.size())).span();
    String other = tokens.get(random.nextInt(tokens.size())).span().text();
    return text.substring(0, place.start())
        + (this == DELETED ? " " : " " + other + " ")
        + text.substring(this == INSERTED ? place.start() : place.end());
  }
}
