package dev.prodigram.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks each class that Prodigram generates, nested ones too. It is not for use by hand.
 *
 * <p>It stays in the class file and its name contains "Generated", so JaCoCo leaves such a class
 * out of its reports with no configuration.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GeneratedCode {}
