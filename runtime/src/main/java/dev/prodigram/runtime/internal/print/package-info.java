/** The printer: a value comes in, and a text that parses to it goes out. */
@NullMarked
package dev.prodigram.runtime.internal.print;

import org.jspecify.annotations.NullMarked;
