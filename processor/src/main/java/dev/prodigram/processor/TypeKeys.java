package dev.prodigram.processor;

import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Names that tell a type from its namesakes in other modules, as in {@code app/pkg.Type}. */
final class TypeKeys {
  private TypeKeys() {}

  /** What stands before the qualified name; empty outside a named module. */
  static String prefixOf(Elements elements, TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
  }

  static @Nullable TypeElement find(Elements elements, String key) {
    int slash = key.indexOf('/');
    ModuleElement module = slash < 0 ? null : elements.getModuleElement(key.substring(0, slash));
    return module == null
        ? elements.getTypeElement(key.substring(slash + 1))
        : elements.getTypeElement(module, key.substring(slash + 1));
  }
}
