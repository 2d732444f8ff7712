package dev.heed.persist.internal.json;

import dev.heed.Change;
import dev.heed.Edit;
import dev.heed.EditPath;
import dev.heed.spi.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;

/**
 * Forgets the unknown fields of what one commit deleted. A save alone cannot: to it, a row that was
 * deleted and a new one in its place look like one that was edited.
 */
public final class Deletions {
  private final Mappers mappers;
  private final Models models;
  private final Set<Unknown> replayed = new HashSet<>();

  Deletions(Mappers mappers, Models models) {
    this.mappers = mappers;
    this.models = models;
  }

  /** Whether {@code change} takes away anything that can have fields. */
  public static boolean areIn(Change<?> change) {
    return change.edits().stream().anyMatch(Deletions::deletes);
  }

  /** Returns the places where there was something to forget. */
  List<EditPath> forget(Unknown unknown, Change<?> change) {
    Object before = change.previous();
    Object after = change.value();
    List<EditPath> places = new ArrayList<>();
    for (Edit edit : change.edits()) {
      if (deletes(edit) && forget(unknown, edit, before, after)) {
        places.add(edit.path());
      }
    }
    return places;
  }

  private boolean forget(Unknown root, Edit edit, @Nullable Object from, @Nullable Object to) {
    Unknown here = root;
    Object before = Table.content(from);
    Object after = Table.content(to);
    List<EditPath.Step> steps = edit.path().steps();
    try {
      for (int i = 0; i < steps.size(); i++) {
        EditPath.Step step = steps.get(i);
        if (!(here instanceof Unknown.ByKey<?> parts) || step instanceof EditPath.Index) {
          break;
        }
        boolean removed = i == steps.size() - 1 && edit.kind() == Edit.Kind.REMOVE;
        before = Table.content(removed ? edit.oldValue() : part(parts, before, step));
        after = removed ? null : Table.content(part(parts, after, step));
        Object name = before == null ? null : nameOf(parts, step, before);
        Unknown below = after == null ? parts.below.remove(name) : parts.below.get(name);
        if (below == null || after == null) {
          return below != null;
        }
        here = below;
      }
      // No key leads further, so do here what a save before and after the commit would have done.
      if (replayed.add(here)) {
        here.restore(tree(here.type(), before));
        here.restore(tree(here.type(), after));
      }
    } catch (JacksonException cannotBeSaved) {
      // That is reported if it is still so in the snapshot that is saved.
    }
    return true;
  }

  private @Nullable Object part(Unknown unknown, @Nullable Object whole, EditPath.Step step) {
    if (whole == null) {
      return null;
    } else if (step instanceof EditPath.Component component) {
      Schema model = unknown instanceof Unknown.InObject object ? models.of(object.owner) : null;
      return model == null || !Models.model(model).type().isInstance(whole)
          ? null
          : Models.model(model).get(whole, Models.names(model).indexOf(component.name()));
    }
    Object key = ((EditPath.Key) step).key();
    if (whole instanceof Map<?, ?> map) {
      return map.get(key);
    }
    List<?> rows = Table.list(whole);
    int index = Schema.indexOfKey(whole, key);
    Schema row = Objects.requireNonNull(models.of(unknown.type().getContentType().getRawClass()));
    return index >= 0
        ? rows.get(index)
        : rows.stream()
            .filter(other -> Objects.equals(Models.model(row).key(other), key))
            .findFirst()
            .orElse(null);
  }

  /** What JSON calls the {@code part} that {@code step} leads to. */
  private @Nullable Object nameOf(Unknown.ByKey<?> parts, EditPath.Step step, Object part) {
    if (parts instanceof Unknown.InKeyedRows rows) {
      return rows.keyOf.apply(tree(rows.type().getContentType(), part));
    } else if (step instanceof EditPath.Key entry) {
      return parts.rowKey(tree(parts.type(), Collections.singletonMap(entry.key(), null)));
    }
    Layout.Fields layout = Objects.requireNonNull(((Unknown.InObject) parts).layout);
    Layout.Property property = layout.ofComponent(((EditPath.Component) step).name());
    return property == null ? null : property.name();
  }

  private JsonNode tree(JavaType type, @Nullable Object value) {
    return mappers.tree(mappers.json().writerFor(type), value);
  }

  private static boolean deletes(Edit edit) {
    Object old = edit.oldValue();
    return edit.kind() != Edit.Kind.MOVE
        && old != null
        && !(old instanceof Enum<?>)
        && (old instanceof Optional<?>
            || old instanceof Collection<?>
            || old instanceof Map<?, ?>
            || !old.getClass().getName().startsWith("java."));
  }
}
