package dev.prodigram.samples.serving;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Span;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A grammar that counts the words that it builds, and whose marks refuse some places. */
@Grammar
@Production("rows*")
record Counted(List<Row> rows) {
  static final AtomicInteger WORDS = new AtomicInteger();

  @Production("'(' cells* % ',' ')'")
  record Row(List<Cell> cells) implements Cell {}

  sealed interface Cell {}

  @Token("[a-z]+")
  record Word(String text) implements Cell {
    Word {
      WORDS.incrementAndGet();
    }
  }

  @Production("'!'")
  record Mark(Span span) implements Cell {
    Mark {
      if (span.start() % 97 == 96) {
        throw new IllegalArgumentException("no mark may stand here");
      }
    }
  }
}
