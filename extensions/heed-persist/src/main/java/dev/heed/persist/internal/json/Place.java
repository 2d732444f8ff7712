package dev.heed.persist.internal.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamContext;

/** A way into a document, in names and indices. */
final class Place {
  static final Place ROOT = new Place(null, "");

  private final @Nullable Place parent;
  private final Object step;

  private Place(@Nullable Place parent, Object step) {
    this.parent = parent;
    this.step = step;
  }

  static Place of(JacksonException failure) {
    Place place = ROOT;
    for (JacksonException.Reference reference : failure.getPath()) {
      String name = reference.getPropertyName();
      place = name != null ? place.at(name) : place.at(reference.getIndex());
    }
    return place;
  }

  /** Where a parser stands. */
  static Place of(TokenStreamContext context) {
    Deque<TokenStreamContext> way = new ArrayDeque<>();
    for (TokenStreamContext level = context; !level.inRoot(); level = level.getParent()) {
      way.push(level);
    }
    Place place = ROOT;
    for (TokenStreamContext level : way) {
      if (level.inArray()) {
        place = place.at(level.getCurrentIndex());
      } else if (level.hasCurrentName()) {
        place = place.at(level.currentName());
      }
    }
    return place;
  }

  Place at(String name) {
    return new Place(this, name);
  }

  Place at(int index) {
    return new Place(this, index);
  }

  List<Object> steps() {
    List<Object> steps = new ArrayList<>();
    for (Place place = this; place.parent != null; place = place.parent) {
      steps.add(place.step);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** Such as {@code "todos[3].done: "}, or nothing for the root. */
  String prefix() {
    StringBuilder text = new StringBuilder();
    for (Object next : steps()) {
      text.append(next instanceof String ? (text.isEmpty() ? "" : ".") + next : "[" + next + "]");
    }
    return text.isEmpty() ? "" : text + ": ";
  }
}
