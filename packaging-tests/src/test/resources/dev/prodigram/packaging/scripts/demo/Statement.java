package demo;

import dev.prodigram.*;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

public sealed interface Statement permits Log, Let, Statement.Stop {
  @Token String NAME = "[a-z]+";

  @Production("'stop'")
  @Production("'halt' 'now'")
  record Stop() implements Statement {}

  @Target(ElementType.TYPE_USE)
  @interface Nullable {}
}
