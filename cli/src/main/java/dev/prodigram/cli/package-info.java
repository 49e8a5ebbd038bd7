/**
 * The {@code prodigram} command, one class per subcommand. Arguments and files come in; text and an
 * {@link dev.prodigram.cli.ExitStatus} go out. Whatever happens, no stack trace is printed.
 */
@NullMarked
package dev.prodigram.cli;

import org.jspecify.annotations.NullMarked;
