package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.TextLexer;
import dev.prodigram.processor.regex.Regex;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads texts with the grammar's lexer, and with that of the grammar after a fix. */
record Trials(LexerPlan plan, TextLexer lexer, Drafter drafter) {
  /** The regex of a spelled token, as it is written. */
  Regex spellingOf(Terminal token) {
    Lexicon.Spelling spelling = plan.lexicon().token(token).spelling();
    return spelling instanceof Lexicon.Literal literal
        ? Regex.literal(literal.text(), literal.ignoreCase())
        : ((Lexicon.Pattern) spelling).regex();
  }

  /** Whether the text, which starts with its opening, is all one piece of that skipped text. */
  boolean skips(Lexicon.Skip skip, String text) {
    if (skip instanceof Lexicon.Space space) {
      return space.regex().matchLength(text, 0) == text.length()
          || space.regex().matchLength(text + "\n", 0) > text.length();
    }
    String close = ((Lexicon.Comment) skip).close();
    return close.equals("\n") || (close.isEmpty() && !text.endsWith("\n"));
  }

  TextLexer without(Lexicon.Skip skip) {
    return lexerWith(plan.lexicon().skips().stream().filter(it -> !it.equals(skip)).toList());
  }

  /**
   * Whether the draft is read as it is meant, with one form of skipped text in place of another.
   */
  boolean mends(Lexicon.Skip old, Lexicon.Skip fresh, Draft draft) {
    List<Lexicon.Skip> skips =
        plan.lexicon().skips().stream().map(it -> it.equals(old) ? fresh : it).toList();
    return draft.firstMisread(lexerWith(skips)) < 0;
  }

  private TextLexer lexerWith(List<Lexicon.Skip> skips) {
    return new TextLexer(plan.withSkips(skips));
  }

  Optional<Advice> rewritten(Lexicon.Space space, RegexEdit edit, Draft draft) {
    return !edit.result().matchesEmpty()
            && mends(space, new Lexicon.Space(space.name(), edit.result(), space.origin()), draft)
        ? Optional.of(Advice.rewrite(edit, Optional.of(edit.in(space.origin()))))
        : Optional.empty();
  }

  /** To put {@code @NoSkip} on the production around a piece, if that mends the draft. */
  Optional<Advice> noSkip(Draft draft, int index) {
    return draft
        .pieces()
        .get(index)
        .slot()
        .production()
        .filter(production -> !production.noSkip())
        .filter(production -> draft.firstMisread(lexer, Set.of(production)) < 0)
        .map(Advice::noSkip);
  }
}
