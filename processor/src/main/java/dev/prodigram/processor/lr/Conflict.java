package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Terminal;
import java.util.List;

/**
 * A state and lookahead with several moves that no declared choice settles. All but the first are
 * reductions.
 */
public record Conflict(int state, Terminal lookahead, List<Move> moves) {}
