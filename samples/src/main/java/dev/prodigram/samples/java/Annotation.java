package dev.prodigram.samples.java;

import dev.prodigram.Fork;
import dev.prodigram.Prefer;
import dev.prodigram.Production;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** 9.7. A single-element annotation has a {@code value}, and a normal one has {@code pairs}. */
@Fork // Whether it is a modifier, or belongs to a type or a package, may show only much later.
@Production("'@' type ('(' (pairs* % ',' | value) ')')?")
public record Annotation(Name type, List<Pair> pairs, @Nullable ElementValue value)
    implements Modifier, ElementValue {

  @Prefer("'='") // Not an assignment.
  @Production("name '=' value")
  public record Pair(String name, ElementValue value) {}
}
