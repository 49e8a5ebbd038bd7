package dev.prodigram.runtime;

/** Runs the {@link Product} over one text. */
final class Glance {
  /** Where the last scan stopped. */
  int end;

  private final Product product;
  private final Automata automata;
  private final int terminals;
  private final boolean[] blanks;
  private final String text;
  private final int maxTokenLength;
  private int[] cells;

  /** How many more characters may be read to no purpose. */
  private long allowance;

  Glance(Tables tables, String text, int maxTokenLength) {
    this.blanks = tables.tokens.blanks;
    this.maxTokenLength = maxTokenLength;
    this.product = tables.product;
    this.automata = tables.tokens.automata;
    this.terminals = tables.states.terminals;
    this.text = text;
    this.cells = product.cells;
    this.allowance = 4L * text.length();
  }

  int pastBlanks(int from) {
    int at = from;
    char c;
    while (at < text.length() && (c = text.charAt(at)) < Automata.ASCII && blanks[c]) {
      at++;
    }
    return at;
  }

  /**
   * Scans from an offset as far as any automaton goes, and returns the ending there. It is unsure
   * at the end of the text, and of a match that is empty or too long.
   */
  int read(int row, int start) {
    int state = product.starts[row / terminals];
    if (state == Product.UNKNOWN || state >= cells.length) {
      state = product.start(row);
      cells = product.cells;
    }
    if (state < 0 || allowance < 0) {
      end = start;
      return Product.UNSURE;
    }
    int[] known = cells;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      int characterClass = automata.classOfChar(c);
      int cell = known[state + characterClass];
      if (cell <= 0) {
        if (cell == Product.UNKNOWN) {
          cell = characterClass == 0 ? Product.UNSURE : product.fill(state, characterClass);
          known = cells = product.cells;
        }
        if (cell < 0) {
          end = at;
          return at == start || at - start > maxTokenLength ? Product.UNSURE : cell;
        }
      }
      state = cell;
    }
    end = text.length();
    return Product.UNSURE;
  }

  /**
   * Notes that the last scan was of no use. Only the {@link Matcher} can read a text again and
   * again in linear time, so it gets all the rest if that happens too much.
   */
  void waste(int start) {
    allowance -= end - start;
  }
}
