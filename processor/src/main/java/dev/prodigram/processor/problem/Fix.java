package dev.prodigram.processor.problem;

import java.util.List;

/**
 * Edits that have been seen to remove a problem, when all are made.
 *
 * @param title one line, as for the menu of an editor
 */
public record Fix(String title, List<Edit> edits) {}
