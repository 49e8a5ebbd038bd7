/**
 * In: the compiler's element for a {@code @Grammar} type. Out: {@link
 * dev.prodigram.processor.declaration.Declarations} and, for a printer or walker, {@link
 * dev.prodigram.processor.declaration.TreeDeclarations}.
 *
 * <p>Afterwards every annotation stands where it may, and the generated parser can name every type
 * and call every method. Only the standard processing API is used, so all compilers give the same
 * result. A type reads the same from its source as from its class file and its {@link
 * dev.prodigram.processor.reader.Notes}.
 */
@NullMarked
package dev.prodigram.processor.reader;

import org.jspecify.annotations.NullMarked;
