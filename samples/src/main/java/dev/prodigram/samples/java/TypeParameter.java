package dev.prodigram.samples.java;

import dev.prodigram.Production;
import java.util.List;

/** 4.4. */
@Production("annotations* name:typeIdentifier ('extends' bounds+ % '&')?")
public record TypeParameter(List<Annotation> annotations, String name, List<Type> bounds) {
  /** 8.1.2. */
  @Production("typeParameterList = '<' parameters+ % ',' '>'")
  static List<TypeParameter> list(List<TypeParameter> parameters) {
    return parameters;
  }
}
