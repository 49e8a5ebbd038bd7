package dev.prodigram.processor.emit;

/** A source file, by the qualified name of its class. */
public record GeneratedSource(String className, String text) {}
