package dev.prodigram.runtime.internal.text;

import dev.prodigram.runtime.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@code SyntaxException} tells besides its place and its reason. */
public record SyntaxParts(
    ErrorCode code, Set<String> expected, @Nullable String found, @Nullable Span openingBracket) {}
