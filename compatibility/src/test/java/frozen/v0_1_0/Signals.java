package frozen.v0_1_0;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.util.List;

/** Tokens from the user's own lexer. */
@Grammar
@Production("'(' levels+ % ',' ')'")
record Signals(List<Level> levels) {
  @Token(external = true)
  record Level(int value) {}
}
