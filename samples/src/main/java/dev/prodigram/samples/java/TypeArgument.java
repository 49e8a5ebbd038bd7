package dev.prodigram.samples.java;

import dev.prodigram.Production;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** 4.5.1. */
public sealed interface TypeArgument permits Type, TypeArgument.Wildcard {
  @Production("typeArgumentList = '<' arguments+ % ',' '>'")
  static List<TypeArgument> list(List<TypeArgument> arguments) {
    return arguments;
  }

  @Production("annotations* '?' ('extends' upperBound | 'super' lowerBound)?")
  record Wildcard(
      List<Annotation> annotations, @Nullable Type upperBound, @Nullable Type lowerBound)
      implements TypeArgument {}
}
