/**
 * What a generated parser takes, returns and throws. Start at {@link dev.prodigram.runtime.Parser}.
 */
@NullMarked
package dev.prodigram.runtime;

import org.jspecify.annotations.NullMarked;
