package dev.heed.javafx;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.Control;
import javafx.scene.control.MultipleSelectionModel;
import org.jspecify.annotations.Nullable;

/**
 * Deselects rows just before they are removed. Left to itself, JavaFX selects a neighbour in their
 * place, and a table drops the rest of its selection.
 */
final class SelectionKeeper {
  private final Supplier<? extends @Nullable MultipleSelectionModel<?>> selection;

  private SelectionKeeper(Supplier<? extends @Nullable MultipleSelectionModel<?>> selection) {
    this.selection = selection;
  }

  static void install(
      Control control,
      ObservableValue<? extends ObservableList<?>> items,
      Supplier<? extends @Nullable MultipleSelectionModel<?>> selection) {
    SelectionKeeper keeper = new SelectionKeeper(selection);
    if (control.getProperties().putIfAbsent(SelectionKeeper.class, keeper) == null) {
      items.addListener((source, before, now) -> keeper.follow(before, now));
      keeper.follow(null, items.getValue());
    }
  }

  void beforeCut(int from, int to) {
    MultipleSelectionModel<?> model = selection.get();
    if (model == null) {
      return;
    }
    List<Integer> selected = List.copyOf(model.getSelectedIndices());
    int[] staying = selected.stream().mapToInt(i -> i).filter(i -> i < from || i >= to).toArray();
    if (staying.length < selected.size()) {
      model.clearSelection();
      if (staying.length > 0) {
        model.selectIndices(staying[0], Arrays.copyOfRange(staying, 1, staying.length));
      }
    }
  }

  private void follow(@Nullable ObservableList<?> before, @Nullable ObservableList<?> now) {
    if (before instanceof ListAdapter<?> adapter) {
      adapter.selections.remove(this);
    }
    if (now instanceof ListAdapter<?> adapter) {
      adapter.selections.add(this);
    }
  }
}
