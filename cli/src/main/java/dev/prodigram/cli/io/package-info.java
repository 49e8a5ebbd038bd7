/** A command's dealings with the system: its files, its three streams and its exit status. */
@NullMarked
package dev.prodigram.cli.io;

import org.jspecify.annotations.NullMarked;
