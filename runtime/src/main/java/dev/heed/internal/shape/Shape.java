package dev.heed.internal.shape;

import dev.heed.codegen.Declared;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the runtime knows of one declared type. A <em>stored</em> value is one that is in a
 * snapshot: nothing outside can change it, so it may be shared, and identical means equal.
 */
public abstract class Shape implements Cloneable, Declared {
  /** Which wrapper stands for a value. */
  public enum Face {
    LEAF,
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    MODEL,
    LIST,
    KEYED_LIST,
    MAP,
    SET,
    OPTIONAL
  }

  /** Whether a place takes null, and if not, why. */
  public enum Nulls {
    ALLOWED,
    REFUSED,
    PRIMITIVE
  }

  private static final int KNOWN = 1;
  private static final int COPIED_IN = 2;
  private static final int HOLDS_BEAN = 4;
  private static final int RECURSIVE = 8;

  // Set only on a fresh clone.
  private Face face;
  private Nulls nulls = Nulls.ALLOWED;

  /** Worked out at first use, as models may refer to each other. A race only repeats the work. */
  private int traits;

  Shape(Face face) {
    this.face = face;
  }

  /** Which wrapper stands for a value. */
  public final Face face() {
    return face;
  }

  /** Whether null is taken, and if not, why. */
  public final Nulls nulls() {
    return nulls;
  }

  /** Whether null is taken. */
  public final boolean nullable() {
    return nulls == Nulls.ALLOWED;
  }

  /** The same shape with another wrapper or another rule for null. */
  public final Shape with(Face face, Nulls nulls) {
    if (face == this.face && nulls == this.nulls) {
      return this;
    }
    try {
      Shape copy = (Shape) clone();
      copy.face = face;
      copy.nulls = nulls;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Whether two values are equal, part by part. Skips what they share. */
  public final boolean same(@Nullable Object a, @Nullable Object b) {
    if (a == b || a == null || b == null) {
      return a == b;
    }
    return this instanceof LeafShape leaf ? leaf.sameLeaf(a, b) : Comparison.of(this, a, b);
  }

  /** Whether two values have the same keys, length or variant, or else are both present. */
  public final boolean sameStructure(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && b != null && sameOutline(a, b));
  }

  /**
   * Turns a caller's value into one that can be stored in place of {@code current}. If the two are
   * equal the result is {@code current} itself; otherwise it shares what it can with that.
   *
   * @throws Refusal if the value breaks a rule of its type
   */
  public final @Nullable Object adopt(@Nullable Object incoming, @Nullable Object current) {
    if (incoming == null) {
      if (nulls != Nulls.ALLOWED) {
        throw Refusal.ofNull(this);
      }
      return null;
    }
    return incoming == current ? current : adoptParts(incoming, current);
  }

  /** A stored value in the form that its wrapper gives to callers. */
  public @Nullable Object expose(@Nullable Object stored) {
    return copyOut(stored);
  }

  /** Reports the edits that lead from {@code a} to {@code b}. */
  public final void diff(@Nullable Object a, @Nullable Object b, EditSink sink) {
    if (a != b && a != null && b != null && descends(a, b)) {
      if (!sink.putsOff(this, a, b)) {
        diffParts(a, b, sink);
      }
    } else if (!same(a, b)) {
      sink.set(expose(a), expose(b));
    }
  }

  abstract boolean sameParts(Object a, Object b, Comparison parts);

  abstract Object adoptParts(Object incoming, @Nullable Object current);

  boolean sameOutline(Object a, Object b) {
    return true;
  }

  /** The shapes directly inside this one. */
  List<Shape> parts() {
    return Collections.emptyList();
  }

  /** Whether the edits between two values lie below them, so that neither is replaced whole. */
  boolean descends(Object a, Object b) {
    return face != Face.LEAF && !parts().isEmpty();
  }

  void diffParts(Object a, Object b, EditSink sink) {
    throw new AssertionError(this);
  }

  /** Whether callers must be given a copy, because they could change the stored value. */
  boolean isCopiedOut() {
    return false;
  }

  /** Called only if {@link #isCopiedOut()}. */
  Object copyParts(Object stored) {
    throw new AssertionError(this);
  }

  final @Nullable Object copyOut(@Nullable Object stored) {
    return stored != null && isCopiedOut() ? copyParts(stored) : stored;
  }

  /** Whether this very level is a collection, an array or a bean. */
  boolean isMutable() {
    return false;
  }

  boolean isBean() {
    return false;
  }

  /** Whether a caller's value may hold something that must be copied, at any depth. */
  final boolean isCopiedIn() {
    return (traits() & COPIED_IN) != 0;
  }

  final boolean holdsBean() {
    return (traits() & HOLDS_BEAN) != 0;
  }

  /** Whether a value can hold another of this shape, and so be of any depth. */
  final boolean isRecursive() {
    return (traits() & RECURSIVE) != 0;
  }

  private int traits() {
    int known = traits;
    if (known == 0) {
      Set<Shape> below = new HashSet<>();
      known = KNOWN | collectTraits(below);
      for (Shape part : below) {
        known |= part.parts().equals(parts()) ? RECURSIVE : 0;
      }
      traits = known;
    }
    return known;
  }

  private int collectTraits(Set<Shape> seen) {
    int found = (isMutable() ? COPIED_IN : 0) | (isBean() ? HOLDS_BEAN : 0);
    for (Shape part : parts()) {
      if (seen.add(part)) {
        found |= part.collectTraits(seen);
      }
    }
    return found;
  }
}
