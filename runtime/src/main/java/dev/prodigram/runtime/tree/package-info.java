/**
 * Searching and rewriting: a tree of a grammar's records comes in, and its {@link
 * dev.prodigram.runtime.tree.Node}s or a new tree go out. No tree is changed in place, nothing here
 * recurses, and nothing uses reflection.
 */
@NullMarked
package dev.prodigram.runtime.tree;

import org.jspecify.annotations.NullMarked;
