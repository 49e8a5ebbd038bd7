/**
 * The common core of SQL: a script comes in, and a {@link dev.prodigram.samples.sql.Sql} goes out.
 */
@NullMarked
package dev.prodigram.samples.sql;

import org.jspecify.annotations.NullMarked;
