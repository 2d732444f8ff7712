package dev.heed;

import dev.heed.internal.shape.EditSink;
import dev.heed.internal.shape.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a diff into edits. */
final class EditCollector implements EditSink {
  private static final int MOST_STEPS = 64;

  /** Edits, and the parts that were put off, in order. */
  private final List<Object> edits = new ArrayList<>();

  private final List<EditPath.Step> steps = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();

  /** How many of the steps had been taken when the diff in progress began. */
  private int start;

  private EditCollector() {}

  /** The edits between two values of any depth, found on a bounded stack. */
  static List<Edit> between(Shape shape, @Nullable Object before, @Nullable Object after) {
    EditCollector collector = new EditCollector();
    shape.diff(before, after, collector);
    List<Edit> found = new ArrayList<>();
    ArrayDeque<Object> waiting = new ArrayDeque<>(collector.edits);
    for (Object next = waiting.poll(); next != null; next = waiting.poll()) {
      if (next instanceof PutOff part) {
        collector.resume(part);
        for (int i = collector.edits.size() - 1; i >= 0; i--) {
          waiting.push(collector.edits.get(i));
        }
      } else {
        found.add((Edit) next);
      }
    }
    return List.copyOf(found);
  }

  @Override
  public boolean putsOff(Shape shape, Object before, Object after) {
    return steps.size() - start >= MOST_STEPS
        && edits.add(new PutOff(shape, before, after, path(), position()));
  }

  @Override
  public void component(String name) {
    down(new EditPath.Component(name), -1);
  }

  @Override
  public void key(@Nullable Object key, int position) {
    down(new EditPath.Key(key), position);
  }

  @Override
  public void index(int position) {
    down(new EditPath.Index(position), position);
  }

  @Override
  public void up() {
    steps.remove(steps.size() - 1);
    positions.remove(positions.size() - 1);
  }

  @Override
  public void set(@Nullable Object before, @Nullable Object after) {
    edits.add(new Step(Edit.Kind.SET, path(), before, after, position(), position()));
  }

  @Override
  public void add(@Nullable Object row) {
    edits.add(new Step(Edit.Kind.ADD, path(), null, row, -1, position()));
  }

  @Override
  public void remove(@Nullable Object row) {
    edits.add(new Step(Edit.Kind.REMOVE, path(), row, null, position(), -1));
  }

  @Override
  public void move(@Nullable Object row, int to) {
    edits.add(new Step(Edit.Kind.MOVE, path(), row, row, position(), to));
  }

  private void resume(PutOff part) {
    edits.clear();
    steps.clear();
    steps.addAll(part.path.steps());
    positions.clear();
    positions.add(part.position);
    start = steps.size();
    part.shape.diff(part.before, part.after, this);
  }

  private void down(EditPath.Step step, int position) {
    steps.add(step);
    positions.add(position);
  }

  private EditPath path() {
    return new EditPath(steps);
  }

  private int position() {
    return positions.isEmpty() ? -1 : positions.get(positions.size() - 1);
  }

  private record PutOff(Shape shape, Object before, Object after, EditPath path, int position) {}

  record Step(
      Edit.Kind kind,
      EditPath path,
      @Nullable Object oldValue,
      @Nullable Object newValue,
      int oldIndex,
      int newIndex)
      implements Edit {
    @Override
    public String toString() {
      String head = kind + (path.steps().isEmpty() ? "" : " " + path);
      if (kind == Edit.Kind.SET) {
        return head + ": " + oldValue + " -> " + newValue;
      } else if (kind == Edit.Kind.MOVE) {
        return head + " from " + oldIndex + " to " + newIndex;
      }
      return kind == Edit.Kind.ADD
          ? head + " at " + newIndex + ": " + newValue
          : head + " at " + oldIndex + ": " + oldValue;
    }
  }
}
