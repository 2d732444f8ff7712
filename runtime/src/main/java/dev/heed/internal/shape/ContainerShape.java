package dev.heed.internal.shape;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list, map, set or {@code Optional}, seen as values under keys. An unkeyed list's keys are its
 * indices.
 *
 * <p>A stored container is usually one of the persistent collections, but not always: a model's
 * constructor may have put its own copy in its place.
 */
public abstract class ContainerShape extends Shape {
  final Shape element;

  ContainerShape(Face face, Shape element) {
    super(face);
    this.element = element;
  }

  /** The shape of the values. */
  public final Shape element() {
    return element;
  }

  /** The number of values. */
  public abstract int size(Object stored);

  /** Whether there is a value, even a null one, under {@code key}. */
  public abstract boolean has(Object stored, @Nullable Object key);

  /** The value under {@code key}, or null. */
  public abstract @Nullable Object get(Object stored, @Nullable Object key);

  /** {@code stored} with an adopted value under {@code key}. */
  public abstract Object put(Object stored, @Nullable Object key, @Nullable Object value);

  /** {@code stored} without {@code key}, which it has. */
  public abstract Object remove(Object stored, @Nullable Object key);

  /** Whether setting a missing key creates it. */
  public boolean createsOnSet() {
    return false;
  }

  /** A caller's key in a form that the caller cannot change afterwards. */
  public @Nullable Object freezeKey(@Nullable Object key) {
    return key;
  }

  /**
   * Visits at least every key whose value is not identical in {@code a} and {@code b}.
   *
   * @return false if the visitor stopped it, or if the two share no structure to go by
   */
  public boolean forEachChangedKey(Object a, Object b, Predicate<@Nullable Object> visitor) {
    return false;
  }

  @Override
  List<Shape> parts() {
    return List.of(element);
  }

  @Override
  boolean isMutable() {
    return true;
  }

  @Override
  boolean isCopiedOut() {
    return element.isCopiedOut();
  }

  /** Adopts the value under {@code key}, which a refusal then names. */
  final @Nullable Object adoptElement(
      @Nullable Object key, @Nullable Object given, @Nullable Object before) {
    try {
      return element.adopt(given, before);
    } catch (Refusal refusal) {
      throw refusal.at(key);
    }
  }
}
