/**
 * The {@code prodigram} command. Arguments and files come in; text and an {@link
 * dev.prodigram.cli.io.ExitStatus} go out. Whatever happens, no stack trace is printed.
 */
@NullMarked
package dev.prodigram.cli;

import org.jspecify.annotations.NullMarked;
