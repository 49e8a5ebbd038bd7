package dev.prodigram.processor.emit;

import java.util.List;

/**
 * A source file, by the qualified name of its class.
 *
 * @param text nothing but ASCII, so that it means the same in any encoding
 * @param namesInFull the classes that it writes with their packages, since another has that name
 */
public record GeneratedSource(String className, String text, List<String> namesInFull) {}
