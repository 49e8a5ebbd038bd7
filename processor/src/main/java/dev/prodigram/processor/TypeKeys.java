package dev.prodigram.processor;

import dev.prodigram.processor.reader.Places;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Names that tell a type from its namesakes in other modules, as in {@code app/pkg.Type}. */
final class TypeKeys {
  private TypeKeys() {}

  /**
   * What stands before the qualified name. It is empty outside a named module, and for Eclipse's
   * compiler, which cannot write a file under such a name.
   */
  static String prefixOf(Elements elements, TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return module == null || module.isUnnamed() || Places.isEclipse(type)
        ? ""
        : module.getQualifiedName() + "/";
  }

  static String of(Elements elements, TypeElement type) {
    return prefixOf(elements, type) + type.getQualifiedName();
  }

  /** The package of a top-level type, with the same prefix. */
  static String packageOf(String key) {
    return key.replaceFirst("\\.?[^./]*$", "");
  }

  static @Nullable TypeElement find(Elements elements, String key) {
    int slash = key.indexOf('/');
    ModuleElement module = slash < 0 ? null : elements.getModuleElement(key.substring(0, slash));
    return module == null
        ? elements.getTypeElement(key.substring(slash + 1))
        : elements.getTypeElement(module, key.substring(slash + 1));
  }
}
