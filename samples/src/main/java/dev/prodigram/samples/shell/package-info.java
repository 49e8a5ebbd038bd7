/**
 * A small shell: a script comes in, and a {@link dev.prodigram.samples.shell.Shell.Script} goes
 * out. Nothing is expanded or run.
 */
@NullMarked
package dev.prodigram.samples.shell;

import org.jspecify.annotations.NullMarked;
