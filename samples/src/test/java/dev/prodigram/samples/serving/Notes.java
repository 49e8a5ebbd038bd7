package dev.prodigram.samples.serving;

import dev.prodigram.Comment;
import dev.prodigram.Grammar;
import dev.prodigram.NoSkip;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Span;
import java.util.List;
import java.util.Optional;

/** A grammar with what the samples have little of: spans, glue, empty symbols and look-behind. */
@Grammar
@Comment(open = "/*", close = "*/")
@Production("(notes? ';')*")
record Notes(List<Note> notes) {
  @Token(reserveKeywords = true)
  static final String NAME = "[a-z]+";

  @Production("volume name:NAME ':' (parts ','?)*")
  record Note(Volume volume, String name, List<Part> parts) {}

  @Production("louds:'loud'*")
  record Volume(List<String> louds) {}

  sealed interface Part {}

  @NoSkip
  @Production("'#' name:NAME")
  record Tag(String name) implements Part {}

  @Production("value:/[0-9]+/ unit:/(?<=[0-9])px/?")
  record Size(int value, Optional<String> unit, Span span) implements Part {}

  @Production("'<' (name:NAME)? inner* '>'")
  record Box(Optional<String> name, List<Box> inner) implements Part {}

  @Production("'(' name:NAME ')' target:/[A-Za-z]\\?/")
  record Link(String name, String target) implements Part {
    Link {
      if (name.equals("bad") || name.isEmpty()) {
        throw new IllegalArgumentException("no such link");
      }
    }
  }
}
