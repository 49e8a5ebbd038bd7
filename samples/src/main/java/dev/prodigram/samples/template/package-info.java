/**
 * A template language: text comes in, and a {@link dev.prodigram.samples.template.Template} goes
 * out.
 */
@NullMarked
package dev.prodigram.samples.template;

import org.jspecify.annotations.NullMarked;
