package dev.heed.processor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * An annotated type or package, remembered by name because elements do not outlive their round.
 *
 * @param name of the package or the top-level type
 * @param nesting the simple names from there down. ecj cannot look up every nested type by name.
 * @param module empty for the unnamed one
 */
record Origin(String name, List<String> nesting, boolean isPackage, String module) {
  static final Comparator<Origin> ORDER =
      Comparator.comparing(Origin::name)
          .thenComparing(origin -> String.join(".", origin.nesting()))
          .thenComparing(Origin::isPackage)
          .thenComparing(Origin::module);

  /** Empty for an element that cannot bear the annotation, which the compiler reports itself. */
  static Optional<Origin> of(Element element, Elements elements) {
    ModuleElement owner = elements.getModuleOf(element);
    String module = owner == null ? "" : owner.getQualifiedName().toString();
    if (element instanceof PackageElement found) {
      return Optional.of(new Origin(found.getQualifiedName().toString(), List.of(), true, module));
    }
    if (!(element instanceof TypeElement type)) {
      return Optional.empty();
    }
    List<String> nesting = new ArrayList<>();
    while (type.getEnclosingElement() instanceof TypeElement outer) {
      nesting.add(0, type.getSimpleName().toString());
      type = outer;
    }
    return Optional.of(new Origin(type.getQualifiedName().toString(), nesting, false, module));
  }

  Optional<Element> find(Elements elements) {
    Optional<Element> result = Optional.ofNullable(outermost(elements));
    for (String step : nesting) {
      result = result.flatMap(outer -> member(outer, step));
    }
    return result;
  }

  private @Nullable Element outermost(Elements elements) {
    ModuleElement owner = elements.getModuleElement(module);
    if (owner == null) {
      return isPackage ? elements.getPackageElement(name) : elements.getTypeElement(name);
    }
    return isPackage
        ? elements.getPackageElement(owner, name)
        : elements.getTypeElement(owner, name);
  }

  private static Optional<TypeElement> member(Element outer, String simpleName) {
    return ElementFilter.typesIn(outer.getEnclosedElements()).stream()
        .filter(type -> type.getSimpleName().contentEquals(simpleName))
        .findFirst();
  }
}
