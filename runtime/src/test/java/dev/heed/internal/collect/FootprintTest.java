package dev.heed.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Adds up what a collection keeps alive, as HotSpot lays it out with compressed references. */
class FootprintTest {
  private static final int SIZE = 100_000;
  private static final int BOXED_LONG = 24;

  private final Object[] rows = LongStream.range(0, SIZE).boxed().toArray();
  private final Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());

  @Test
  void keyedList_builtInBulk() throws IllegalAccessException {
    KeyedList<Object> list = KeyedList.ofArray(rows, row -> row);

    assertThat(bytes(list) / SIZE + BOXED_LONG).isLessThanOrEqualTo(56);
  }

  @Test
  void keyedList_thinnedByRemovals() throws IllegalAccessException {
    KeyedList<Object> list = KeyedList.ofArray(rows, row -> row);
    for (long key = 0; key < SIZE; key++) {
      list = key % 10 == 0 ? list : list.removingKey(key);
    }

    assertThat(bytes(list) / list.size() + BOXED_LONG).isLessThanOrEqualTo(80);
  }

  @Test
  void collectionsOfTwo() throws IllegalAccessException {
    Object[] two = {rows[0], rows[1]};
    // Counts what all tiny collections share.
    bytes(PersistentMap.ofArrays(two, two));
    bytes(PersistentSet.empty());

    assertThat(bytes(PersistentList.ofArray(two))).isLessThanOrEqualTo(48);
    assertThat(bytes(PersistentSet.ofArray(two))).isLessThanOrEqualTo(80);
    assertThat(bytes(PersistentMap.empty().putting(1L, 1L).putting(2L, 2L)))
        .isLessThanOrEqualTo(112);
  }

  /** Leaves out the rows and keys, and what an earlier call counted. */
  private long bytes(Object object) throws IllegalAccessException {
    if (object == null || object instanceof Long || !counted.add(object)) {
      return 0;
    }
    long own = 16;
    long reached = 0;
    if (object instanceof int[] array) {
      own += 4L * array.length;
    } else if (object instanceof long[] array) {
      own += 8L * array.length;
    } else if (object instanceof Object[] array) {
      own += 4L * array.length;
      for (Object element : array) {
        reached += bytes(element);
      }
    } else {
      own = 12;
      for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            own += width(field.getType());
            if (!field.getType().isPrimitive() && type.getPackage() == Node.class.getPackage()) {
              field.setAccessible(true);
              reached += bytes(field.get(object));
            }
          }
        }
      }
    }
    return (own + 7) / 8 * 8 + reached;
  }

  private static int width(Class<?> type) {
    if (type == byte.class) {
      return 1;
    }
    if (type == short.class) {
      return 2;
    }
    return type == long.class ? 8 : 4;
  }
}
