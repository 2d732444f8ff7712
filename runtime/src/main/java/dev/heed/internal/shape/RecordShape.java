package dev.heed.internal.shape;

import dev.heed.codegen.Assignment;
import dev.heed.codegen.Assignments;
import dev.heed.codegen.Declared;
import dev.heed.codegen.Model;
import dev.heed.codegen.Sort;
import dev.heed.internal.collect.KeyedList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model that is made of components: a record, an immutable class or a bean.
 *
 * <p>Java promises that a record can be copied through its constructor. For a class that is the
 * processor's guess, so no instance is stored until a copy of it has come out the same.
 */
public final class RecordShape extends ModelShape {
  private final boolean isClass;

  RecordShape(Model<Object> model, boolean keyed, Function<Declared, Shape> resolver) {
    super(model, keyed, resolver);
    isClass = model.sort() != Sort.IMMUTABLE;
  }

  @Override
  public @Nullable Object get(Object stored, int member) {
    return model.get(stored, member);
  }

  @Override
  public Object put(Object stored, int member, @Nullable Object value) {
    if (isClass) {
      @Nullable Object[] before = components(stored);
      @Nullable Object[] values = before.clone();
      values[member] = value;
      return rewrite(before, values);
    }
    Object result = model.with(stored, member, value);
    recheckArray(member, value);
    for (int list : members().keyedLists) {
      indexRows(result, list, list == member ? value : null);
    }
    return result;
  }

  /** {@code stored} with the components that {@code patch} names; itself if they are all equal. */
  public Object assign(Object stored, Assignment patch) {
    @Nullable Object[] before = components(stored);
    @Nullable Object[] values = isClass ? before.clone() : before;
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      if (Assignments.has(patch, i)) {
        Object adopted = adoptComponent(i, Assignments.value(patch, i), before[i]);
        changed |= adopted != before[i];
        values[i] = adopted;
      }
    }
    return changed ? rewrite(before, values) : stored;
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    Shape[] shapes = members().shapes;
    for (int i = 0; i < shapes.length; i++) {
      if (!parts.same(shapes[i], model.get(a, i), model.get(b, i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  Object adoptParts(Object incoming, @Nullable Object current) {
    return isRecursive()
        ? Descent.adopt(this, incoming, current)
        : adoptComponents(incoming, current);
  }

  /** Runs a record's constructor again only if a component had to be copied. */
  Object adoptComponents(Object incoming, @Nullable Object current) {
    refuseSubclass(incoming);
    Shape[] shapes = members().shapes;
    @Nullable Object[] values = isCopiedIn() ? new Object[shapes.length] : null;
    boolean equal = true;
    boolean copied = isBean();
    for (int i = 0; i < shapes.length; i++) {
      Object given = model.get(incoming, i);
      Object before = current == null ? null : model.get(current, i);
      Object adopted = adoptComponent(i, given, before);
      equal &= adopted == before;
      if (values != null) {
        values[i] = shapes[i].isCopiedIn() ? adopted : given;
        copied |= values[i] != given;
      }
    }
    if (equal && current != null) {
      return current;
    }
    if (copied && values != null) {
      return indexed(copy(values), values);
    }
    if (isClass) {
      copy(components(incoming));
    }
    return incoming;
  }

  @Override
  void diffParts(Object a, Object b, EditSink sink) {
    Members members = members();
    for (int i = 0; i < members.shapes.length; i++) {
      sink.component(members.names[i]);
      members.shapes[i].diff(model.get(a, i), model.get(b, i), sink);
      sink.up();
    }
  }

  @Override
  boolean isMutable() {
    return isBean();
  }

  @Override
  boolean isBean() {
    return model.sort() == Sort.MUTABLE;
  }

  @Override
  boolean isCopiedOut() {
    return holdsBean();
  }

  @Override
  Object copyParts(Object stored) {
    refuseSubclass(stored);
    @Nullable Object[] values = components(stored);
    for (int i = 0; i < values.length; i++) {
      Object value = shapeOf(i).copyOut(values[i]);
      values[i] = isBean() && shapeOf(i) instanceof ContainerShape ? modifiable(value) : value;
    }
    return model.create(values);
  }

  /** A bean's own methods expect to change its collections. */
  private static @Nullable Object modifiable(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return new ArrayList<>(list);
    }
    if (value instanceof Set<?> set) {
      return new LinkedHashSet<>(set);
    }
    return value instanceof Map<?, ?> map ? new LinkedHashMap<>(map) : value;
  }

  private void refuseSubclass(Object instance) {
    if (instance.getClass() != model.type()) {
      throw Refusal.ofSubclass(instance.getClass(), model.type());
    }
  }

  private @Nullable Object[] components(Object instance) {
    @Nullable Object[] values = new Object[members().shapes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = model.get(instance, i);
    }
    return values;
  }

  private @Nullable Object adoptComponent(int i, @Nullable Object given, @Nullable Object before) {
    try {
      return shapeOf(i).adopt(given, before);
    } catch (Refusal refusal) {
      throw refusal.in(nameOf(i));
    }
  }

  /** A bean is first restored and then changed, so that its setters act as they do on any. */
  private Object rewrite(@Nullable Object[] before, @Nullable Object[] values) {
    Object result =
        isBean()
            ? model.fill(model.fill(model.construct(values), before, null), values, before)
            : model.create(values);
    if (isClass) {
      copy(components(result));
    }
    return indexed(result, values);
  }

  /** Makes a model from the components of another, and refuses a class that does not keep them. */
  private Object copy(@Nullable Object[] values) {
    Object result = model.create(values);
    for (int i = 0; isClass && i < values.length; i++) {
      Object kept = model.get(result, i);
      // A getter that never agrees with itself, such as a new view of a collection, tells nothing.
      if (!agree(i, kept, values[i]) && agree(i, kept, model.get(result, i))) {
        throw Refusal.ofUnfaithfulCopy(model.type()).in(nameOf(i));
      }
    }
    return result;
  }

  /** Overlooks the order of a set or map, which a copy into a hash table need not keep. */
  private boolean agree(int member, @Nullable Object a, @Nullable Object b) {
    return shapeOf(member).same(a, b) || Objects.equals(a, b);
  }

  private Object indexed(Object result, @Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      recheckArray(i, values[i]);
    }
    for (int list : members().keyedLists) {
      indexRows(result, list, values[list]);
    }
    return result;
  }

  private void recheckArray(int member, @Nullable Object passed) {
    if (passed instanceof Object[] array && shapeOf(member) instanceof ListShape list) {
      list.recheckTwin(array);
    }
  }

  /** A constructor may store another list than it was passed, and that may repeat a key. */
  private void indexRows(Object record, int member, @Nullable Object passed) {
    Object kept = model.get(record, member);
    if (kept != null && !(kept instanceof KeyedList)) {
      try {
        ((KeyedListShape) shapeOf(member)).index(kept, passed);
      } catch (Refusal refusal) {
        throw refusal.in(nameOf(member));
      }
    }
  }
}
