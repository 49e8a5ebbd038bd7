/** The TOML workload: small files and one large document come in, and tables of times go out. */
@NullMarked
package dev.prodigram.benchmarks.toml;

import org.jspecify.annotations.NullMarked;
