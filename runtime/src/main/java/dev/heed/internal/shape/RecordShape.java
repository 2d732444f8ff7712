package dev.heed.internal.shape;

import dev.heed.codegen.Assignment;
import dev.heed.codegen.Assignments;
import dev.heed.codegen.Declared;
import dev.heed.codegen.Model;
import dev.heed.codegen.Sort;
import dev.heed.internal.collect.KeyedList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A model that is made of components: a record, an immutable class or a bean. */
public final class RecordShape extends ModelShape {
  RecordShape(Model<Object> model, boolean keyed, Function<Declared, Shape> resolver) {
    super(model, keyed, resolver);
  }

  @Override
  public @Nullable Object get(Object stored, int member) {
    return model.get(stored, member);
  }

  @Override
  public Object put(Object stored, int member, @Nullable Object value) {
    Object result = model.with(stored, member, value);
    recheckArray(member, value);
    for (int list : members().keyedLists) {
      indexRows(result, list, list == member ? value : null);
    }
    return result;
  }

  /** {@code stored} with the components that {@code patch} names; itself if they are all equal. */
  public Object assign(Object stored, Assignment patch) {
    @Nullable Object[] values = new Object[members().shapes.length];
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      Object before = model.get(stored, i);
      boolean named = Assignments.has(patch, i);
      values[i] = named ? adoptComponent(i, Assignments.value(patch, i), before) : before;
      changed |= values[i] != before;
    }
    return changed ? create(values) : stored;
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

  /** Runs the constructor again only if a component had to be copied. */
  Object adoptComponents(Object incoming, @Nullable Object current) {
    if (incoming.getClass() != model.type()) {
      throw Refusal.ofSubclass(incoming.getClass(), model.type());
    }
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
    return copied && values != null ? create(values) : incoming;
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
    Shape[] shapes = members().shapes;
    @Nullable Object[] values = new Object[shapes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = shapes[i].copyOut(model.get(stored, i));
    }
    return model.create(values);
  }

  private @Nullable Object adoptComponent(int i, @Nullable Object given, @Nullable Object before) {
    try {
      return shapeOf(i).adopt(given, before);
    } catch (Refusal refusal) {
      throw refusal.in(nameOf(i));
    }
  }

  private Object create(@Nullable Object[] values) {
    Object result = model.create(values);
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
