package dev.prodigram.samples.serving;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Span;
import java.util.List;
import java.util.Optional;

/** A grammar with spans in every kind of place: alone, nested, empty, and beside primitives. */
@Grammar
@Production("entries*")
record Placed(List<Entry> entries, Span span) {
  sealed interface Entry {}

  @Token("[a-z]+")
  record Word(String text, Span span) implements Entry {}

  @Production("'(' (entries (',' entries)*)? ')'")
  record Group(List<Entry> entries, Span span) implements Entry {}

  @Production("'[' (entries | weights:weight | marks:'!')* ']'")
  record Mixed(List<Entry> entries, List<Long> weights, List<String> marks) implements Entry {}

  @Production("'<' here total:weight inner? '>'")
  record Hole(Here here, long total, Optional<Entry> inner) implements Entry {}

  @Production("")
  record Here(Span span) {}

  @Production("'=' amount:weight")
  record Amount(long amount, Span span) implements Entry {}

  @Production("weight = '$' value:/[0-9]+/")
  static long weight(long value) {
    return value << 20;
  }

  @Production("weight = '#' word")
  static long length(Word word) {
    return word.text().length();
  }

  @Production("'@' text:/[0-9]+/")
  static Entry numbered(String text, Span span) {
    return new Word(text, span);
  }
}
