package dev.prodigram.samples.java;

import dev.prodigram.Production;
import java.util.List;

/** The lists that several productions share. Each fills a whole {@code List} component. */
final class Phrases {
  private Phrases() {}

  /** 15.12. */
  @Production("argumentList = '(' arguments* % ',' ')'")
  static List<Expression> argumentList(List<Expression> arguments) {
    return arguments;
  }

  /** 4.5.1. */
  @Production("typeArgumentList = '<' arguments+ % ',' '>'")
  static List<TypeArgument> typeArgumentList(List<TypeArgument> arguments) {
    return arguments;
  }

  /** 8.1.2. */
  @Production("typeParameterList = '<' parameters+ % ',' '>'")
  static List<TypeParameter> typeParameterList(List<TypeParameter> parameters) {
    return parameters;
  }

  /** 8.4.6 and 8.1.5. */
  @Production("throwsClause = 'throws' types+ % ','")
  @Production("implementsClause = 'implements' types+ % ','")
  static List<Type> clause(List<Type> types) {
    return types;
  }

  /** 8.1.6. */
  @Production("permitsClause = 'permits' names+ % ','")
  static List<Name> permitsClause(List<Name> names) {
    return names;
  }
}
