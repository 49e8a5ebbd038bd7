package dev.prodigram.processor.notation;

import java.util.Optional;

/** A parsed production, which belongs to the named rule if there is one. */
public record Notation(Optional<String> rule, Term body) {}
