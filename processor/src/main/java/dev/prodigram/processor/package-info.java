/**
 * The annotation processor: a one-way pipeline with one package for each stage.
 *
 * <pre>
 * reader -&gt; notation, regex -&gt; grammar -&gt; lr, lexer -&gt; lookahead -&gt; explain, printing -&gt; emit
 * </pre>
 *
 * <p>Only the processor's class name is public API. Everything else here may change in any release.
 */
@NullMarked
package dev.prodigram.processor;

import org.jspecify.annotations.NullMarked;
