/**
 * Lua: text comes in, and a {@link dev.prodigram.samples.lua.Lua} tree goes out, with its strings
 * and numerals decoded. Only the syntax is checked, and not, say, that each goto has a label.
 */
@NullMarked
package dev.prodigram.samples.lua;

import org.jspecify.annotations.NullMarked;
