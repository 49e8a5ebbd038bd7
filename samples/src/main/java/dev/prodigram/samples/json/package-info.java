/** JSON: text comes in, and {@link dev.prodigram.samples.json.Json} values go out. */
@NullMarked
package dev.prodigram.samples.json;

import org.jspecify.annotations.NullMarked;
