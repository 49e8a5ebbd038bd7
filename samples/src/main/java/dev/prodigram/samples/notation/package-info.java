/** Prodigram's own notation: the text of a production comes in, and its tree goes out. */
@NullMarked
package dev.prodigram.samples.notation;

import org.jspecify.annotations.NullMarked;
