package dev.prodigram.samples.java;

import dev.prodigram.Production;
import dev.prodigram.samples.java.Type.Dimension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways to declare a variable. */
public final class Variables {
  private Variables() {}

  /** 8.3. */
  @Production("name dimensions* ('=' initializer)?")
  public record Declarator(
      String name, List<Dimension> dimensions, @Nullable VariableInitializer initializer) {}

  /** 8.4.1. */
  @Production("modifiers:variableModifier* type:UnannotatedType (name dimensions* | ellipsis name)")
  @Production("inferredParameter = modifiers:variableModifier* type:var name")
  public record Parameter(
      List<Modifier> modifiers,
      Type type,
      @Nullable Ellipsis ellipsis,
      String name,
      List<Dimension> dimensions) {
    public Parameter {
      Checks.noRepeats(modifiers);
    }
  }

  @Production("annotations* '...'")
  public record Ellipsis(List<Annotation> annotations) {}

  /** 8.4. */
  @Production("modifiers:variableModifier* type:UnannotatedType (outer '.')? 'this'")
  public record Receiver(List<Modifier> modifiers, Type type, @Nullable String outer) {}

  /** 14.4. */
  @Production("modifiers:variableModifier* type:(UnannotatedType | var) variables+ % ','")
  public record LocalVariables(List<Modifier> modifiers, Type type, List<Declarator> variables) {
    public LocalVariables {
      Checks.noRepeats(modifiers);
    }
  }

  /** The one variable of an enhanced {@code for} or of a resource (14.14.2 and 14.20.3). */
  @Production("modifiers:variableModifier* type:(UnannotatedType | var) name dimensions*")
  public record LocalVariable(
      List<Modifier> modifiers, Type type, String name, List<Dimension> dimensions) {}
}
