/** In: a value that a parser has built. Out: an indented tree or JSON. Nothing here recurses. */
@NullMarked
package dev.prodigram.cli.print;

import org.jspecify.annotations.NullMarked;
