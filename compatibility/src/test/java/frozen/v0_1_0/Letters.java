package frozen.v0_1_0;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Cursor;
import java.util.List;

/** Cursors that keep state in the grammar's instance, one of them on a skipped token. */
@Grammar(start = Letters.Bundle.class)
final class Letters {
  private String close = "|";

  @Production("letters*")
  record Bundle(List<Letter> letters) {}

  @Production("'to' name:/[A-Z][a-z]*/ body")
  record Letter(String name, Body body) {}

  record Body(String text) {}

  @Token(value = "%", skip = true)
  void setClose(Cursor cursor) {
    close = cursor.read(1);
  }

  @Token("<<")
  Body body(Cursor cursor) {
    return new Body(cursor.readUntil(close));
  }
}
