package dev.heed.processor;

import java.util.Comparator;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * An annotated type or package, remembered by name because elements do not outlive their round.
 *
 * @param module null where the compiler has no modules
 */
record Origin(String name, boolean isPackage, @Nullable String module) {
  static final Comparator<Origin> ORDER =
      Comparator.comparing(Origin::name)
          .thenComparing(Origin::isPackage)
          .thenComparing(origin -> String.valueOf(origin.module()));

  /** Empty for an element that cannot bear the annotation, which the compiler reports itself. */
  static Optional<Origin> of(Element element, Elements elements) {
    ModuleElement owner = elements.getModuleOf(element);
    String module = owner == null || owner.isUnnamed() ? null : owner.getQualifiedName().toString();
    if (element instanceof PackageElement found) {
      return Optional.of(new Origin(found.getQualifiedName().toString(), true, module));
    }
    return element instanceof TypeElement type
        ? Optional.of(new Origin(type.getQualifiedName().toString(), false, module))
        : Optional.empty();
  }

  Optional<Element> find(Elements elements) {
    ModuleElement owner = elements.getModuleElement(module == null ? "" : module);
    if (owner == null) {
      return Optional.ofNullable(
          isPackage ? elements.getPackageElement(name) : elements.getTypeElement(name));
    }
    return Optional.ofNullable(
        isPackage ? elements.getPackageElement(owner, name) : elements.getTypeElement(owner, name));
  }
}
