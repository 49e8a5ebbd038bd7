package dev.prodigram.runtime.internal.print;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.Comment;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.table.TokenTable.Branch;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a grammar's tokens, read off the lexer's automata. Look-around is left to whoever
 * checks the whole text.
 */
public final class TokenTexts {
  /** Skipped text to keep tokens apart, and to end a line; empty if nothing is skipped. */
  record Gaps(String space, String lineBreak) {}

  /** By skip set. */
  final List<Gaps> gaps = new ArrayList<>();

  private final TokenTable table;
  private final Automata automata;
  private final TokenSpeller speller;
  private final @Nullable Regex[] regexes;
  private final @Nullable String[] samples;

  TokenTexts(ParseTables tables) {
    table = tables.tokens;
    automata = table.automata;
    speller = new TokenSpeller(automata);
    regexes = new Regex[table.names.length];
    samples = new String[table.names.length];
    for (Map.Entry<Integer, String> path : speller.shortestTexts(table.literals).entrySet()) {
      for (int kind : table.endings[automata.cells[path.getKey()]]) {
        samples[kind] = samples[kind] == null ? path.getValue() : samples[kind];
      }
    }
    for (int first = automata.width - 1; first > 0; first--) {
      for (Regex regex : table.candidates[first]) {
        regexes[regex.kind()] = regex;
      }
      for (Comment form : table.comments[first]) {
        samples[form.kind()] =
            form.open()
                + (form.boundary().isEmpty() ? "" : " ")
                + (form.close().isEmpty() ? "\n" : form.close());
      }
    }
    for (Regex regex : table.empties) {
      regexes[regex.kind()] = regex;
    }
    for (int kind = regexes.length - 1; kind > TokenTable.END; kind--) {
      Regex regex = regexes[kind];
      if (regex != null) {
        String sample = speller.completion(regex.branches()[0].state());
        Random random = new Random(0);
        for (int tries = 0; tries < 100 && kind < table.terminals && isKeyword(sample); tries++) {
          sample = speller.random(regex, random);
        }
        samples[kind] = sample;
      } else if (table.isLayout(kind)) {
        samples[kind] = "";
      }
    }
    BitSet all = new BitSet();
    all.set(table.terminals, table.names.length);
    for (BitSet kinds : tables.skips == null ? List.of(all) : List.of(tables.skips.kinds)) {
      gaps.add(gapsOf(kinds));
    }
  }

  private Gaps gapsOf(BitSet kinds) {
    String skipped = "";
    for (int first = automata.width - 1; first > 0; first--) {
      for (Comment form : table.comments[first]) {
        skipped = kinds.get(form.kind()) ? requireNonNull(samples[form.kind()]) : skipped;
      }
    }
    for (int kind = regexes.length - 1; kind >= table.terminals; kind--) {
      Regex regex = regexes[kind];
      if (kinds.get(kind) && regex != null && !regex.hasCursor()) {
        skipped = requireNonNull(samples[kind]);
      }
    }
    String space = skips(kinds, " ") ? " " : skipped;
    return new Gaps(space, skips(kinds, "\n") ? "\n" : skips(kinds, "\r\n") ? "\r\n" : space);
  }

  /** A short text of a token; null if the token has none. */
  @Nullable String sample(int kind) {
    return samples[kind];
  }

  /** A random text of a token; null if the token has none. */
  @Nullable String random(int kind, Random random) {
    Regex regex = regexes[kind];
    return regex == null ? samples[kind] : speller.random(regex, random);
  }

  /** Whether the text is in the token's language. */
  boolean spells(int kind, String text) {
    Regex regex = regexes[kind];
    for (int literal : table.endings[table.literalCell(text, 0, text.length())]) {
      if (regex == null ? literal == kind : regex.reserved().get(literal)) {
        return regex == null;
      }
    }
    if (regex == null) {
      return text.equals(samples[kind]);
    }
    for (Branch branch : regex.branches()) {
      int state = branch.state();
      for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
        boolean hasEnded = regex.lazy() && branch.atEnd().isEmpty() && automata.cells[state] != 0;
        state = hasEnded ? 0 : automata.next(state, text.codePointAt(at));
      }
      if (automata.cells[state] != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isKeyword(String text) {
    return table.endings[table.literalCell(text, 0, text.length())].length > 0;
  }

  private boolean skips(BitSet kinds, String text) {
    for (int kind = table.terminals; kind < regexes.length; kind++) {
      if (kinds.get(kind) && spells(kind, text)) {
        return true;
      }
    }
    return false;
  }
}
