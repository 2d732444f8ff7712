package dev.heed.javafx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.WeakListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the rows in view where they are while the items of a list or a table change.
 *
 * <p>JavaFX keeps the index of the top row, so an insertion above it pushes everything down. This
 * notes which rows are in view at the first change, follows them through the rest, and scrolls back
 * to them before the next frame. A view at the very top stays there.
 */
final class ScrollKeeper {
  private static final int GONE = -1;

  private final Control control;
  private final ListChangeListener<@Nullable Object> itemsChanged = this::itemsChanged;
  private final ListChangeListener<@Nullable Object> weakly =
      new WeakListChangeListener<>(itemsChanged);

  /** Where each row that was in view is now; null while no scrolling is due. */
  private int @Nullable [] places;

  private int top;
  private double topOffset;
  private double position;

  private ScrollKeeper(Control control) {
    this.control = control;
  }

  static void install(Control control, ObservableValue<? extends ObservableList<?>> items) {
    ScrollKeeper keeper = new ScrollKeeper(control);
    if (control.getProperties().putIfAbsent(ScrollKeeper.class, keeper) == null) {
      items.addListener((source, before, now) -> keeper.follow(before, now));
      keeper.follow(null, items.getValue());
    }
  }

  private void follow(@Nullable ObservableList<?> before, @Nullable ObservableList<?> now) {
    places = null;
    if (before != null) {
      before.removeListener(weakly);
    }
    if (now != null) {
      now.addListener(weakly);
    }
  }

  private void itemsChanged(ListChangeListener.Change<?> change) {
    int[] rows = places == null ? noteRowsInView() : places;
    while (rows != null && change.next()) {
      for (int i = 0; i < rows.length; i++) {
        rows[i] = after(change, rows[i]);
      }
    }
  }

  private static int after(ListChangeListener.Change<?> change, int index) {
    if (index < change.getFrom()) {
      return index;
    } else if (change.wasPermutated()) {
      return index < change.getTo() ? change.getPermutation(index) : index;
    }
    return index < change.getFrom() + change.getRemovedSize()
        ? GONE
        : index - change.getRemovedSize() + change.getAddedSize();
  }

  private int @Nullable [] noteRowsInView() {
    VirtualFlow<?> flow = flow();
    IndexedCell<?> first = flow == null ? null : flow.getFirstVisibleCell();
    IndexedCell<?> last = flow == null ? null : flow.getLastVisibleCell();
    if (flow == null || first == null || last == null || flow.getPosition() == 0) {
      return null;
    }
    top = first.getIndex();
    topOffset = offset(flow, first);
    position = flow.getPosition();
    places = IntStream.rangeClosed(top, last.getIndex()).toArray();
    Updates.later(this::restore);
    return places;
  }

  private void restore() {
    int[] rows = places;
    places = null;
    VirtualFlow<?> flow = flow();
    if (rows == null || flow == null || flow.getPosition() != position) {
      return; // Whoever has scrolled since then knows better.
    }
    int index = newTop(Arrays.stream(rows).filter(row -> row != GONE).boxed().toList());
    // Even if the index is the same: JavaFX slips by some pixels when the count changes.
    control.layout();
    if (index >= flow.getCellCount()) {
      return;
    }
    flow.scrollToTop(index);
    flow.layout();
    IndexedCell<?> first = flow.getVisibleCell(index);
    if (first != null) {
      flow.scrollPixels(offset(flow, first) - topOffset);
    }
  }

  /**
   * Where the first rows in view that have stayed together now begin. A row that has moved off by
   * itself does not take the view along, and nor does a sort.
   */
  private int newTop(List<Integer> rows) {
    int[] together =
        IntStream.range(1, rows.size())
            .filter(i -> rows.get(i) > rows.get(i - 1))
            .filter(i -> rows.get(i) - rows.get(i - 1) <= rows.size())
            .map(i -> rows.get(i - 1))
            .toArray();
    if (rows.size() == 1) {
      return rows.get(0);
    } else if (together.length == 0 || together.length < rows.size() / 2) {
      return top;
    }
    int index = together[0];
    while (rows.contains(index - 1)) {
      index--;
    }
    return index;
  }

  private @Nullable VirtualFlow<?> flow() {
    for (Node child : control.getChildrenUnmodifiable()) {
      if (child instanceof VirtualFlow<?> flow) {
        return flow;
      }
    }
    return null;
  }

  private static double offset(VirtualFlow<?> flow, IndexedCell<?> cell) {
    return flow.isVertical() ? cell.getLayoutY() : cell.getLayoutX();
  }
}
