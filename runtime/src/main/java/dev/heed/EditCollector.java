package dev.heed;

import dev.heed.internal.shape.EditSink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a diff into edits. */
final class EditCollector implements EditSink {
  private final List<Edit> edits = new ArrayList<>();
  private final List<EditPath.Step> steps = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();

  List<Edit> edits() {
    return List.copyOf(edits);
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
