package dev.heed.internal.shape;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An {@code Optional}: a container with one key, null. */
public final class OptionalShape extends ContainerShape {
  /** Holds {@code content}. */
  public OptionalShape(Shape content) {
    super(Face.OPTIONAL, content.with(content.face(), Nulls.REFUSED));
  }

  @Override
  public int size(Object stored) {
    return has(stored, null) ? 1 : 0;
  }

  @Override
  public boolean has(Object stored, @Nullable Object key) {
    return content(stored) != null;
  }

  @Override
  public @Nullable Object get(Object stored, @Nullable Object key) {
    return content(stored);
  }

  @Override
  public Object put(Object stored, @Nullable Object key, @Nullable Object value) {
    return Optional.ofNullable(value);
  }

  @Override
  public Object remove(Object stored, @Nullable Object key) {
    return Optional.empty();
  }

  @Override
  public boolean createsOnSet() {
    return true;
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    return parts.same(element, content(a), content(b));
  }

  @Override
  boolean sameOutline(Object a, Object b) {
    return size(a) == size(b);
  }

  @Override
  Object adoptParts(Object incoming, @Nullable Object current) {
    Object given = content(incoming);
    Object before = current == null ? null : content(current);
    Object adopted = given == null ? null : element.adopt(given, before);
    if (current != null && adopted == before) {
      return current;
    }
    return adopted == given ? incoming : Optional.ofNullable(adopted);
  }

  @Override
  boolean descends(Object a, Object b) {
    Object left = content(a);
    Object right = content(b);
    return face() != Face.LEAF && left != null && right != null && element.descends(left, right);
  }

  @Override
  void diffParts(Object a, Object b, EditSink sink) {
    element.diff(content(a), content(b), sink);
  }

  @Override
  boolean isMutable() {
    return false;
  }

  @Override
  Object copyParts(Object stored) {
    return Optional.ofNullable(element.copyOut(content(stored)));
  }

  private static @Nullable Object content(Object optional) {
    return ((Optional<?>) optional).orElse(null);
  }
}
