package dev.prodigram.samples.java;

import dev.prodigram.Comment;
import dev.prodigram.Grammar;
import dev.prodigram.Production;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compilation unit (7.3).
 *
 * <pre>
 * JavaSource source = JavaSourceParser.parse(Path.of("Hello.java"));
 * </pre>
 */
@Grammar(
    skip = {"[ \\t\\f\\r\\n]", "\\x1A\\z"},
    include = Identifiers.class)
@Comment(open = "//")
@Comment(open = "/*", close = "*/")
@Production("packageDeclaration? (imports | ';')* (types (types | ';')* | module)?")
public record JavaSource(
    @Nullable PackageDeclaration packageDeclaration,
    List<Import> imports,
    List<TypeDeclaration> types,
    @Nullable ModuleDeclaration module) {

  /** 7.4. */
  @Production("annotations* 'package' name ';'")
  public record PackageDeclaration(List<Annotation> annotations, Name name) {}

  /** 7.5. */
  @Production("'import' isStatic:'static'? name onDemand:('.' '*')? ';'")
  public record Import(boolean isStatic, Name name, boolean onDemand) {}
}
