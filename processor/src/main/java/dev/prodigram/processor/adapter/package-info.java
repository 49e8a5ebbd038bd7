/**
 * What the standard processing API cannot do, for each compiler that can do it: find the source of
 * a class file, compile it too, and put a message on an exact annotation.
 *
 * <p>An adapter that finds its compiler changed does what the standard one does.
 */
@NullMarked
package dev.prodigram.processor.adapter;

import org.jspecify.annotations.NullMarked;
