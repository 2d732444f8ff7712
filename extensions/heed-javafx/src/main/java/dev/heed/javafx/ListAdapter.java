package dev.heed.javafx;

import dev.heed.spi.Observation;
import java.util.List;
import java.util.RandomAccess;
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
  private final GapList<T> items = new GapList<>();

  final ListDiff.Target<T> steps =
      new ListDiff.Target<>() {
        @Override
        public void cut(int from, int to) {
          fire(() -> nextRemove(from, items.cut(from, to)));
        }

        @Override
        public void permute(int[] destinations) {
          items.permute(destinations);
          fire(() -> nextPermutation(0, destinations.length, destinations));
        }

        @Override
        public void insert(int index, List<? extends T> added) {
          items.insert(index, added);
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
