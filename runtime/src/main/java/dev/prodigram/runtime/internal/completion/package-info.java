/** The tokens that may come at a caret, after recovery has repaired the text before it. */
@NullMarked
package dev.prodigram.runtime.internal.completion;

import org.jspecify.annotations.NullMarked;
