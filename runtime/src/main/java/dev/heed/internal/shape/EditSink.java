package dev.heed.internal.shape;

import org.jspecify.annotations.Nullable;

/** Receives a diff. Each step down is matched by an {@link #up()}; edits apply where it stands. */
public interface EditSink {
  /** Steps down to a component. */
  void component(String name);

  /** Steps down to a keyed row or a map entry that is at {@code position}. */
  void key(@Nullable Object key, int position);

  /** Steps down to an unkeyed row or an element of a set. */
  void index(int position);

  /** Takes back the last step. */
  void up();

  /** Whether the sink will ask for the diff of these two later, to spare the stack. */
  boolean putsOff(Shape shape, Object before, Object after);

  /** The value here is replaced. */
  void set(@Nullable Object before, @Nullable Object after);

  /** The row here is new. */
  void add(@Nullable Object row);

  /** The row here goes. */
  void remove(@Nullable Object row);

  /** The row here moves. */
  void move(@Nullable Object row, int to);
}
