package dev.prodigram.samples.java;

import dev.prodigram.Production;
import java.util.List;

/** 8.3. */
public sealed interface VariableInitializer
    permits Expression, VariableInitializer.ArrayInitializer {
  /** 10.6. */
  @Production("'{' elements* % ',' ','? '}'")
  record ArrayInitializer(List<VariableInitializer> elements) implements VariableInitializer {}
}
