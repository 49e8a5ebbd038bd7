package dev.prodigram.cli.explain;

import java.util.Locale;

/** A way to build a parsing table. */
public enum Mode {
  LL1("LL(1)"),
  LR0("LR(0)"),
  SLR1("SLR(1)"),
  LALR1("LALR(1)"),
  LR1("LR(1)"),
  /** The processor's own automaton. */
  PRODIGRAM("Prodigram");

  final String title;

  Mode(String title) {
    this.title = title;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
