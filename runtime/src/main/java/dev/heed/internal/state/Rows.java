package dev.heed.internal.state;

import dev.heed.internal.shape.KeyedListShape;
import dev.heed.internal.shape.ListShape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the paths of a list's rows. */
public final class Rows {
  private Rows() {}

  /** The key of a keyed row that was asked for out of range. It equals no key of the user's. */
  private record NoRow(int index) {
    @Override
    public String toString() {
      return "index " + index;
    }
  }

  /** The row at {@code index}. */
  public static Path at(Path list, int index) {
    if (!(list.shape instanceof KeyedListShape)) {
      return list.entry(index);
    }
    Object key = Aspect.keyAt(list, index);
    return list.entry(key == null ? new NoRow(index) : key);
  }

  /** Whether {@link #at} found no row for this path. */
  public static boolean isOutOfRange(Path row) {
    return row.key() instanceof NoRow;
  }

  /** All the rows that there are now. */
  public static Stream<Path> all(Path list) {
    Object stored = Aspect.keys(list);
    if (stored == null) {
      return Stream.empty();
    }
    ListShape shape = (ListShape) list.shape;
    return IntStream.range(0, shape.size(stored)).mapToObj(i -> list.entry(shape.keyAt(stored, i)));
  }

  /** The first rows, up to {@code limit}, that match. */
  public static List<Path> matching(Path list, Predicate<@Nullable Object> condition, int limit) {
    List<Path> found = new ArrayList<>();
    Object stored = Tap.read(list, list, false);
    if (stored != null) {
      ListShape shape = (ListShape) list.shape;
      int index = 0;
      for (Object row : ListShape.rows(stored)) {
        if (condition.test(shape.element().expose(row))) {
          found.add(list.entry(shape.keyAt(stored, index)));
          if (found.size() == limit) {
            break;
          }
        }
        index++;
      }
    }
    return found;
  }
}
