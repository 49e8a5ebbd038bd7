package dev.prodigram.cli.explain;

import java.util.List;

/** A node of a parse tree: a token, or a nonterminal with what its rule matched. */
public record Derivation(String symbol, List<Derivation> children) {}
