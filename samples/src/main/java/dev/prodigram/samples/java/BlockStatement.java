package dev.prodigram.samples.java;

import dev.prodigram.Production;

/** What a block holds: statements and local declarations (14.2). */
public sealed interface BlockStatement
    permits Statement, TypeDeclaration, BlockStatement.LocalDeclaration {
  /** 14.4.2. */
  @Production("declaration ';'")
  record LocalDeclaration(Variables.LocalVariables declaration) implements BlockStatement {}
}
