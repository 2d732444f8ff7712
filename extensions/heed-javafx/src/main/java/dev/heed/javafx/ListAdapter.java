package dev.heed.javafx;

import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable {@link ObservableList} that follows state.
 *
 * <p>The selection models of JavaFX mishandle a change with several parts, and drop what is
 * selected outside the range of a permutation. So each step is a change of its own, and a
 * permutation covers the whole list.
 */
abstract class ListAdapter<T extends @Nullable Object> extends ObservableListBase<T>
    implements RandomAccess {
  private List<T> items = new ArrayList<>();

  /** Those of the controls that show this list, which it must not keep alive. */
  final Set<SelectionKeeper> selections = Collections.newSetFromMap(new WeakHashMap<>());

  final ListDiff.Target<T> steps =
      new ListDiff.Target<>() {
        @Override
        public void cut(int from, int to) {
          Observation.detached(() -> List.copyOf(selections).forEach(s -> s.beforeCut(from, to)));
          List<T> removed = new ArrayList<>(items.subList(from, to));
          items.subList(from, to).clear();
          fire(() -> nextRemove(from, removed));
        }

        @Override
        public void permute(int[] destinations) {
          items = ListDiff.permuted(items, destinations);
          fire(() -> nextPermutation(0, destinations.length, destinations));
        }

        @Override
        public void insert(int index, List<? extends T> added) {
          items.addAll(index, added);
          fire(() -> nextAdd(index, index + added.size()));
        }
      };

  @Override
  public final T get(int index) {
    return items.get(index);
  }

  @Override
  public final int size() {
    return items.size();
  }

  final void become(List<? extends T> next) {
    ListDiff.apply(items, next, steps);
  }

  private void fire(Runnable describe) {
    modCount++;
    beginChange();
    describe.run();
    Observation.detached(this::endChange);
  }
}
