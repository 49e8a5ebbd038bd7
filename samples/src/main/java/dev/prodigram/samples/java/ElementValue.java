package dev.prodigram.samples.java;

import dev.prodigram.Production;
import java.util.List;

/** 9.7.1. */
public sealed interface ElementValue permits Expression, Annotation, ElementValue.ElementArray {
  @Production("'{' values* % ',' ','? '}'")
  record ElementArray(List<ElementValue> values) implements ElementValue {}
}
