package dev.prodigram.samples.serving;

import dev.prodigram.Grammar;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;

/** Rules that many tokens would mend, each to another meaning. */
@Grammar
@Precedence({"left '||'", "left '&&'", "left '<' '<=' '>' '=='"})
sealed interface Access {
  @Token String NAME = "[a-z]+";

  @Production("name:NAME")
  record Flag(String name) implements Access {}

  @Production("left op:('||' | '&&' | '<' | '<=' | '>' | '==') right")
  record Binary(Access left, String op, Access right) implements Access {}

  @Production("'[' name:('owner' | NAME) ':' rule ']'")
  record Scoped(String name, Access rule) implements Access {}
}
