package dev.prodigram.processor.problem;

/**
 * A place in the user's source, which only whoever read that source can resolve.
 *
 * @param id the reader's own key for the place; it grows in source order within one type
 * @param declaration the simple name of the record, method or constant there
 */
public record Origin(int id, String declaration) {}
