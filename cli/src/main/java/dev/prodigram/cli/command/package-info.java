/** One class for each subcommand, and the options that several share. */
@NullMarked
package dev.prodigram.cli.command;

import org.jspecify.annotations.NullMarked;
