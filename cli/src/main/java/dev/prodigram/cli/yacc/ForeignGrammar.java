package dev.prodigram.cli.yacc;

import dev.prodigram.cli.lex.Lexer;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Source;
import java.util.List;
import java.util.Optional;

/**
 * A file to import, as the Yacc file that says the same.
 *
 * @param lexer the one inside a Jison grammar
 * @param notes what was left out, but for what the lexer's own notes say
 */
record ForeignGrammar(YaccFile file, Optional<Lexer> lexer, List<String> notes) {
  /**
   * The end of the file's name gives its format. Throws a {@code ParseException} if it is wrong.
   */
  static ForeignGrammar read(Source source, Problems problems) {
    if (source.name().endsWith(".json")) {
      return JisonJson.read(source, problems);
    }
    return source.name().endsWith(".jison")
        ? JisonFile.read(source, problems)
        : new ForeignGrammar(YaccGrammar.parse(source, problems), Optional.empty(), List.of());
  }
}
