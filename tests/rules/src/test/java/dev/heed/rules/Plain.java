package dev.heed.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Edit;
import dev.heed.EditPath;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads and rebuilds plain data by copying, with no help from the runtime. */
final class Plain {
  private Plain() {}

  static Object get(Object parent, EditPath.Step step) {
    if (parent instanceof Optional<?> optional) {
      return optional
          .map(content -> step instanceof EditPath.Key ? content : get(content, step))
          .orElse(null);
    }
    if (parent == null) {
      return null;
    }
    if (step instanceof EditPath.Component component) {
      return components(parent).get(component.name());
    }
    if (parent instanceof Map<?, ?> map) {
      return map.get(((EditPath.Key) step).key());
    }
    int index = indexOf((List<?>) parent, step);
    return index < 0 ? null : ((List<?>) parent).get(index);
  }

  static Object get(Object whole, List<EditPath.Step> steps) {
    Object value = whole;
    for (EditPath.Step step : steps) {
      value = get(value, step);
    }
    return value;
  }

  /** {@code whole} with a function applied at a path. A key step leads into an Optional. */
  static Object update(Object whole, List<EditPath.Step> steps, UnaryOperator<Object> function) {
    if (steps.isEmpty()) {
      return function.apply(whole);
    }
    EditPath.Step step = steps.get(0);
    if (whole instanceof Optional<?> optional && step instanceof EditPath.Component) {
      return Optional.of(update(optional.orElseThrow(), steps, function));
    }
    Object value = update(get(whole, step), steps.subList(1, steps.size()), function);
    if (whole instanceof Optional) {
      return Optional.of(value);
    }
    if (step instanceof EditPath.Component component) {
      Map<String, Object> values = components(whole);
      values.put(component.name(), value);
      try {
        return whole.getClass().getDeclaredConstructors()[0].newInstance(values.values().toArray());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.toString(), e);
      }
    }
    if (whole instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>(map);
      copy.put(((EditPath.Key) step).key(), value);
      return copy;
    }
    List<Object> copy = new ArrayList<>((List<?>) whole);
    copy.set(indexOf(copy, step), value);
    return copy;
  }

  /** {@code container} without the row, entry or content that {@code step} names. */
  static Object without(Object container, EditPath.Step step) {
    if (container instanceof Optional) {
      return Optional.empty();
    }
    if (container instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>(map);
      copy.remove(((EditPath.Key) step).key());
      return copy;
    }
    List<Object> copy = new ArrayList<>((List<?>) container);
    copy.remove(indexOf(copy, step));
    return copy;
  }

  /** Applies edits in order, checking each one's old value and position on the way. */
  static Object apply(Object previous, List<Edit> edits) {
    Object whole = previous;
    for (Edit edit : edits) {
      List<EditPath.Step> steps = edit.path().steps();
      if (edit.kind() == Edit.Kind.SET) {
        assertThat(text(get(whole, steps)))
            .isEqualTo(text(edit.oldValue()))
            .isNotEqualTo(text(edit.newValue()));
        whole = update(whole, steps, old -> edit.newValue());
      } else {
        whole = update(whole, steps.subList(0, steps.size() - 1), c -> rearrange(c, edit));
      }
    }
    return whole;
  }

  /** A form in which values can be compared with the order of their maps and sets. */
  static String text(Object value) {
    return String.valueOf(value);
  }

  private static Object rearrange(Object container, Edit edit) {
    EditPath.Step last = edit.path().steps().get(edit.path().steps().size() - 1);
    boolean isMap = container instanceof Map;
    List<Object> rows =
        new ArrayList<>(
            container instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) container);
    if (edit.kind() != Edit.Kind.ADD) {
      assertThat(text(rows.remove(edit.oldIndex())))
          .isEqualTo(text(row(isMap, last, edit.oldValue())));
    }
    if (edit.kind() != Edit.Kind.REMOVE) {
      rows.add(edit.newIndex(), row(isMap, last, edit.newValue()));
    }
    if (!isMap) {
      return container instanceof Set ? new LinkedHashSet<>(rows) : rows;
    }
    Map<Object, Object> result = new LinkedHashMap<>();
    rows.forEach(
        row -> result.put(((Map.Entry<?, ?>) row).getKey(), ((Map.Entry<?, ?>) row).getValue()));
    return result;
  }

  private static Object row(boolean isMap, EditPath.Step step, Object value) {
    return isMap ? Map.entry(((EditPath.Key) step).key(), value) : value;
  }

  private static int indexOf(List<?> rows, EditPath.Step step) {
    if (step instanceof EditPath.Index index) {
      return index.index() < rows.size() ? index.index() : -1;
    }
    return rows.stream()
        .map(row -> (Object) ((Todo) row).id())
        .toList()
        .indexOf(((EditPath.Key) step).key());
  }

  private static Map<String, Object> components(Object model) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (RecordComponent component :
        COMPONENTS.computeIfAbsent(model.getClass(), Class::getRecordComponents)) {
      try {
        values.put(component.getName(), component.getAccessor().invoke(model));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.toString(), e);
      }
    }
    return values;
  }

  private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new HashMap<>();
}
