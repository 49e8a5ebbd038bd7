package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;

/** A rule that a state does not reduce before a token, because the token is an operator there. */
public record Overruling(int state, Terminal token, Rule rule) {}
