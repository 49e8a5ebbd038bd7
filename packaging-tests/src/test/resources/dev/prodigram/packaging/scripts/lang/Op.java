package lang;

import dev.prodigram.*;

public enum Op {
  @Production("'+'")
  ADD,
  @Production("'*'")
  MUL
}
