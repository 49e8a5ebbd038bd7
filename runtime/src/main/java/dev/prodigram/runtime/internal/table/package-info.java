/**
 * A grammar's tables: the packed string of a generated parser comes in, and arrays go out. They are
 * shared by all parses and threads.
 */
@NullMarked
package dev.prodigram.runtime.internal.table;

import org.jspecify.annotations.NullMarked;
