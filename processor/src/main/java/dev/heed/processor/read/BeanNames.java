package dev.heed.processor.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The names that a field's methods may have, the likeliest first. No locale has a say. */
final class BeanNames {
  private BeanNames() {}

  static List<String> getters(Element field) {
    return names(field, "get", "is");
  }

  static List<String> setters(Element field) {
    return names(field, "set");
  }

  private static List<String> names(Element field, String... prefixes) {
    String name = Declarations.name(field);
    List<String> stems = new ArrayList<>(List.of(capitalized(name), name));
    // The setter of isOpen is setOpen.
    if (name.length() > 2 && name.startsWith("is") && Character.isUpperCase(name.charAt(2))) {
      stems.add(name.substring(2));
    }
    // The getter of url may be getURL.
    stems.add(name.toUpperCase(Locale.ROOT));
    Set<String> others = new HashSet<>();
    Element owner = Objects.requireNonNull(field.getEnclosingElement());
    for (VariableElement other : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
      if (!other.equals(field) && !Declarations.is(other, Modifier.STATIC)) {
        others.add(capitalized(Declarations.name(other)));
      }
    }
    List<String> result = new ArrayList<>();
    for (String stem : stems) {
      if (!others.contains(stem)) {
        Arrays.stream(prefixes).forEach(prefix -> result.add(prefix + stem));
      }
    }
    result.add(name);
    return result;
  }

  private static String capitalized(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }
}
