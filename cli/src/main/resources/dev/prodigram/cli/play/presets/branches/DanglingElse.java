import dev.prodigram.*;
import java.util.Optional;

// Ambiguous: the message says how to mend it.
@Grammar(start = DanglingElse.Stmt.class)
interface DanglingElse {
  sealed interface Stmt {}

  @Token("[a-z]+")
  record Name(String text) {}

  @Production("'if' test yes ('else' no)?")
  record If(Name test, Stmt yes, Optional<Stmt> no) implements Stmt {}

  @Production("'go'")
  record Go() implements Stmt {}
}
