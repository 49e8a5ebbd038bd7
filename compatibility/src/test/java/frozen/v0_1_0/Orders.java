package frozen.v0_1_0;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Span;
import java.util.List;
import java.util.Optional;

/** Too many states to be coded and too many rules for one class, in any case of letters. */
@Grammar(ignoreCase = true)
@Production("orders* %% ';'")
record Orders(List<Order> orders) {
  @Token(reserveKeywords = true, except = "at")
  static final String NAME = "[a-z]+";

  @Token static final String COUNT = "[0-9]+";

  @Production(
      "verb:'add' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'bake' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'chop' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'drain' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'fold' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'grate' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'heat' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'mix' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'pour' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  @Production(
      "verb:'stir' what:NAME ('by' by:COUNT)? ('at' at:COUNT)? ('with' with:NAME)? now:'now'?")
  record Order(
      String verb,
      String what,
      Optional<Integer> by,
      Optional<Long> at,
      Optional<String> with,
      boolean now,
      Span span) {}
}
