package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Hierarchy;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import java.util.List;

/**
 * The notation has no type arguments. So where a name could mean several instances of templates,
 * its place decides.
 */
final class Instances {
  private Instances() {}

  /**
   * The instances that have the type arguments of one that fits the wanted type, or else those of
   * the template that mentions them. Failing that, all of them.
   */
  static List<JavaType.Named> meant(
      List<JavaType.Named> instances, JavaType wanted, Member user, Hierarchy hierarchy) {
    List<List<JavaType>> arguments =
        instances.stream()
            .filter(instance -> hierarchy.isSubtype(instance, wanted))
            .map(JavaType.Named::arguments)
            .toList();
    List<JavaType.Named> fitting = with(arguments, instances);
    List<JavaType.Named> alike =
        user.isInstance()
            ? with(List.of(((JavaType.Named) user.result()).arguments()), instances)
            : List.of();
    List<JavaType.Named> both = fitting.stream().filter(alike::contains).toList();
    return List.of(both, fitting, alike).stream()
        .filter(some -> !some.isEmpty())
        .findFirst()
        .orElse(instances);
  }

  private static List<JavaType.Named> with(
      List<List<JavaType>> arguments, List<JavaType.Named> instances) {
    return instances.stream().filter(each -> arguments.contains(each.arguments())).toList();
  }
}
