package dev.prodigram.samples.java;

import dev.prodigram.Production;
import java.util.List;

/** 7.7. */
@Production("annotations* open:'open'? 'module' name '{' directives* '}'")
public record ModuleDeclaration(
    List<Annotation> annotations, boolean open, ModuleName name, List<Directive> directives) {

  /** Only {@code transitive} can be both a keyword and a module's name at one place. */
  @Production("(parts | parts:'transitive')+ % '.'")
  public record ModuleName(List<String> parts) {}

  public sealed interface Directive {}

  @Production("'requires' modifiers* module ';'")
  public record Requires(List<RequiresModifier> modifiers, ModuleName module)
      implements Directive {}

  public enum RequiresModifier {
    TRANSITIVE,
    STATIC
  }

  @Production("'exports' packageName ('to' modules+ % ',')? ';'")
  public record Exports(Name packageName, List<ModuleName> modules) implements Directive {}

  @Production("'opens' packageName ('to' modules+ % ',')? ';'")
  public record Opens(Name packageName, List<ModuleName> modules) implements Directive {}

  @Production("'uses' service ';'")
  public record Uses(Name service) implements Directive {}

  @Production("'provides' service 'with' providers+ % ',' ';'")
  public record Provides(Name service, List<Name> providers) implements Directive {}
}
