package dev.prodigram.processor.problem;

/**
 * A part of one of an annotation's strings. Offsets count in the string's value, so a tool must
 * allow for the escapes and indentation of its source.
 *
 * @param string the whole value, which tells it from the annotation's other strings
 */
public record Range(String string, int from, int to) {}
