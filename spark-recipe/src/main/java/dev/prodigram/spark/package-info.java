/**
 * A recipe for parsing many documents on Apache Spark: files come in, and counts and errors go out.
 */
@NullMarked
package dev.prodigram.spark;

import org.jspecify.annotations.NullMarked;
