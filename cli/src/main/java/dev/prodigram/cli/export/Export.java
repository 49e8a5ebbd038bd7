package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.lookahead.Resolution;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A grammar in another tool's format.
 *
 * @param notes where the text says less than the grammar, or something else
 */
public record Export(String text, List<String> notes) {
  /** The formats, each named as on the command line. */
  public enum Format {
    EBNF,
    BISON,
    TREE_SITTER,
    TEXTMATE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * Writes the grammar.
   *
   * @param forks the priority of each production that has a {@code @Fork}
   * @throws TooLargeException if the format needs the automaton, and that is past its limits
   */
  public static Export of(
      String name, Grammar grammar, Map<Production, Integer> forks, Format format) {
    Set<String> notes = new LinkedHashSet<>();
    if (format != Format.TEXTMATE
        && grammar.rules().stream().anyMatch(it -> it.production().noSkip())) {
      notes.add(Messages.NO_SKIP_LEFT_OUT);
    }
    if ((format == Format.BISON || format == Format.TREE_SITTER)
        && Resolution.of(grammar, Optional.of(forks)).isSpecialized()) {
      notes.add(Messages.LEVELS_NEED_LOOKAHEAD);
    }
    if (format != Format.TEXTMATE
        && grammar.rules().stream().anyMatch(it -> !it.touching().isEmpty())) {
      notes.add(Messages.TOUCH_LEFT_OUT);
    }
    if (!grammar.lexicon().skipSets().isEmpty()) {
      notes.add(Messages.SKIP_LEFT_OUT);
    }
    String text =
        switch (format) {
          case EBNF -> new EbnfWriter(grammar, notes).write();
          case BISON -> new BisonWriter(grammar, notes).write();
          case TREE_SITTER -> new TreeSitterWriter(grammar, forks, notes).write(name);
          case TEXTMATE -> new TextMateWriter(grammar.lexicon(), name, notes).write();
        };
    return new Export(text, List.copyOf(notes));
  }
}
