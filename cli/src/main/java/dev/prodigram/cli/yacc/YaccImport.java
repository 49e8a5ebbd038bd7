package dev.prodigram.cli.yacc;

import dev.prodigram.cli.lex.LexReader;
import dev.prodigram.cli.lex.Lexer;
import dev.prodigram.cli.yacc.YaccGrammar.Form;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.lr.TooLargeException;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A Yacc grammar, written as Java.
 *
 * @param notes what the user should know: what was left out, and what Yacc would have settled
 *     unasked
 * @param compiles false if a conflict is left
 * @param hasLexer whether Lex rules spell its tokens, which may bring errors of their own
 */
public record YaccImport(String java, List<String> notes, boolean compiles, boolean hasLexer) {
  /**
   * Imports a Yacc file, or a Jison grammar if its name ends in {@code .json} or {@code .jison}.
   * There is no result if an error was added.
   *
   * @param lex the Lex file that spells its tokens
   * @param type the name of the outer type, which {@link #isTypeName} allows
   * @throws dev.prodigram.runtime.ParseException if the source is not a Yacc file
   */
  public static Optional<YaccImport> of(
      Source source, Optional<Source> lex, String packageName, String type, Problems problems) {
    ForeignGrammar foreign = ForeignGrammar.read(source, problems);
    Optional<Lexer> lexer =
        lex.map(it -> LexReader.read(it, Lexer.Syntax.of(it.name()))).or(foreign::lexer);
    Optional<YaccImport> imported = of(foreign.file(), lexer, packageName, type, problems);
    List<String> notes = new ArrayList<>();
    lexer.ifPresent(it -> notes.addAll(it.notes().toList()));
    notes.addAll(foreign.notes());
    imported.ifPresent(it -> notes.addAll(it.notes));
    return imported.map(it -> new YaccImport(it.java, notes, it.compiles, it.hasLexer));
  }

  private static Optional<YaccImport> of(
      YaccFile file, Optional<Lexer> lexer, String packageName, String type, Problems problems) {
    Optional<YaccGrammar> read = YaccGrammar.read(file, Form.WITHOUT_ACTIONS, problems);
    if (read.isEmpty()) {
      return Optional.empty();
    }
    try {
      DefaultChoices choices = DefaultChoices.of(read.get().grammar());
      if (choices.prefersEnd()) {
        // No annotation can name the end of input, but one can name a token that matches there.
        read = YaccGrammar.read(file, Form.WITH_END_TOKEN, problems);
        choices = DefaultChoices.of(read.orElseThrow().grammar());
      }
      Grammar grammar = choices.automaton().grammar();
      boolean compiles = choices.automaton().conflicts().isEmpty();
      List<String> notes = new ArrayList<>();
      if (choices.settled() > 0) {
        notes.add(compiles ? Messages.DEFAULTS_DECLARED : Messages.CONFLICTS_LEFT);
      }
      if (!grammar.choices().preferred().isEmpty()) {
        notes.add(Messages.PREFERENCES_ADDED);
      }
      YaccGrammar spelled = read.orElseThrow();
      if (lexer.isPresent()) {
        spelled = spelled.spelledBy(lexer.get(), file.tokenPrefix());
      }
      String java =
          new JavaWriter(spelled, grammar.choices(), type, lexer.isPresent()).write(packageName);
      return Optional.of(new YaccImport(java, notes, compiles, lexer.isPresent()));
    } catch (TooLargeException refusal) {
      problems.add(Messages.tooLarge(refusal, read.get().grammar().origin()));
      return Optional.empty();
    }
  }

  /** Whether the outer type can have this name. */
  public static boolean isTypeName(String name) {
    return JavaNames.canEnclose(name);
  }

  /** A name for the outer type, from a Yacc file's. */
  public static String typeName(String fileName) {
    String name = JavaNames.typeName(fileName.replaceFirst("\\.[^.]*$", ""));
    return isTypeName(name) ? name : "Imported" + name;
  }
}
