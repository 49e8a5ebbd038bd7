/**
 * Error recovery: a text with errors comes in, and its errors, their repairs and a value go out.
 */
@NullMarked
package dev.prodigram.runtime.internal.recovery;

import org.jspecify.annotations.NullMarked;
