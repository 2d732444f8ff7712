package dev.heed.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Edits keyed collections and JDK ones alike, from nothing to three levels and back. */
class KeyedModelTest {
  private static final int PEAK = 1300;

  private record Key(int id, int hash) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.id == id;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  enum Hashes {
    DISTINCT(Integer.MAX_VALUE),
    PAIRED(2 * PEAK),
    /** More keys share a hash than a bucket holds. */
    CROWDED(20);

    private final int count;

    Hashes(int count) {
      this.count = count;
    }

    /** Returns a new instance each time, and null for the first id. */
    Object key(int id) {
      return id == 0 ? null : new Key(id, id % count);
    }
  }

  private record Version(Keyed actual, Map<Object, Object> model) {}

  @Property(tries = 9, seed = "2", shrinking = ShrinkingMode.OFF)
  void keyedList_matchesArrayList(@ForAll long seed, @ForAll Hashes hashes) {
    Random random = new Random(seed);
    List<Version> versions = new ArrayList<>();
    List<Object> keys = new ArrayList<>();
    Map<Object, Object> rows = new HashMap<>();
    KeyedList<Object> list = KeyedList.empty();
    int nextId = 0;
    boolean growing = true;
    for (int step = 0; growing || !keys.isEmpty(); step++) {
      int size = keys.size();
      Object row = random.nextInt(4) == 0 ? null : new Object();
      int choice = random.nextInt(10);
      if (size == 0 || choice < (growing ? 6 : 1)) {
        // Insertions in the very middle use up the labels there.
        int index = step % 600 < 400 ? size / 2 : random.nextInt(size + 1);
        Object key = hashes.key(nextId++);
        keys.add(index, key);
        rows.put(key, row);
        list = list.inserting(index, key, row);
      } else {
        int i = random.nextInt(size);
        int j = random.nextInt(size);
        if (choice < 7) {
          list = list.removingKey(keys.remove(i));
        } else if (choice == 7) {
          rows.put(keys.get(i), row);
          list = list.putting(keys.get(i), row);
        } else if (choice == 8) {
          Collections.swap(keys, i, j);
          list = list.swapping(i, j);
        } else {
          keys.add(j, keys.remove(i));
          list = list.moving(i, j);
        }
      }
      growing &= keys.size() < PEAK;
      if (isSampled(step, size)) {
        Map<Object, Object> model = new LinkedHashMap<>();
        keys.forEach(key -> model.put(key, rows.get(key)));
        assertThat(Arrays.asList(list.toArray())).isEqualTo(new ArrayList<>(model.values()));
        Shapes.assertBalanced(list.root());
        versions.add(new Version(list, model));
      }
    }
    assertThat(versions).anyMatch(version -> ((KeyedList<?>) version.actual).root().height == 2);
    assertHistory(
        versions,
        random,
        model -> {
          var order = model.keySet().iterator();
          return KeyedList.ofArray(model.values().toArray(), row -> order.next());
        });
  }

  @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
  void mapAndSet_matchLinkedHashMap(@ForAll long seed, @ForAll Hashes hashes) {
    Random random = new Random(seed);
    List<Version> maps = new ArrayList<>();
    List<Version> sets = new ArrayList<>();
    Map<Object, Object> values = new LinkedHashMap<>();
    Map<Object, Object> elements = new LinkedHashMap<>();
    PersistentMap<Object, Object> map = PersistentMap.empty();
    PersistentSet<Object> set = PersistentSet.empty();
    boolean growing = true;
    for (int step = 0; growing || !values.isEmpty(); step++) {
      Object key = hashes.key(random.nextInt(3 * PEAK));
      if (random.nextInt(10) < (growing ? 8 : 2)) {
        Object value = random.nextInt(4) == 0 ? null : new Object();
        values.put(key, value);
        elements.putIfAbsent(key, key);
        map = map.putting(key, value);
        set = set.adding(key);
      } else {
        key = growing ? key : map.keyAt(random.nextInt(map.size()));
        values.remove(key);
        elements.remove(key);
        map = map.removingKey(key);
        set = set.removingKey(key);
      }
      growing &= values.size() < PEAK;
      if (isSampled(step, values.size())) {
        assertThat(List.copyOf(map.entrySet())).isEqualTo(List.copyOf(values.entrySet()));
        assertThat(new ArrayList<>(set)).isEqualTo(new ArrayList<>(elements.keySet()));
        maps.add(new Version(map, new LinkedHashMap<>(values)));
        sets.add(new Version(set, new LinkedHashMap<>(elements)));
      }
    }
    assertHistory(
        maps,
        random,
        model -> PersistentMap.ofArrays(model.keySet().toArray(), model.values().toArray()));
    assertHistory(sets, random, model -> PersistentSet.ofArray(model.keySet().toArray()));
  }

  /** Takes every small version, and now and then a few consecutive large ones. */
  private static boolean isSampled(int step, int size) {
    return size < 40 || step % 400 < 3;
  }

  /** Runs after all edits, so it also shows that they left older versions alone. */
  private static void assertHistory(
      List<Version> versions, Random random, Function<Map<Object, Object>, Keyed> rebuild) {
    for (int i = 1; i < versions.size(); i++) {
      Version version = versions.get(i);
      Version rebuilt = new Version(rebuild.apply(version.model), version.model);
      Version other = versions.get(random.nextInt(versions.size()));
      assertMatches(version, other.model.keySet());
      assertMatches(rebuilt, Set.of());
      assertCompares(version, versions.get(i - 1));
      assertCompares(version, other);
      assertCompares(version, rebuilt);
    }
  }

  private static void assertMatches(Version version, Set<Object> probes) {
    Keyed actual = version.actual;
    List<Object> keys = new ArrayList<>(version.model.keySet());
    assertThat(IntStream.range(0, actual.size()).mapToObj(actual::keyAt).toList()).isEqualTo(keys);
    assertThat(keys.stream().map(actual::indexOfKey).toList())
        .isEqualTo(IntStream.range(0, keys.size()).boxed().toList());
    assertThat(keys.stream().filter(key -> actual.valueOf(key) != version.model.get(key)))
        .isEmpty();
    assertThat(
            probes.stream()
                .filter(key -> actual.containsKey(key) != version.model.containsKey(key)))
        .isEmpty();
  }

  private static void assertCompares(Version a, Version b) {
    List<Object> keysA = new ArrayList<>(a.model.keySet());
    List<Object> keysB = new ArrayList<>(b.model.keySet());
    assertThat(a.actual.hasSameKeys(b.actual)).isEqualTo(keysA.equals(keysB));

    List<Object> visited = new ArrayList<>();
    assertThat(a.actual.forEachDifference(b.actual, visited::add)).isTrue();
    Set<Object> changed = new HashSet<>(visited);
    keysA.removeAll(changed);
    keysB.removeAll(changed);
    assertThat(keysA).isEqualTo(keysB);
    assertThat(keysA.stream().filter(key -> a.model.get(key) != b.model.get(key))).isEmpty();

    if (!visited.isEmpty()) {
      int stopAt = (visited.size() + 1) / 2;
      AtomicInteger calls = new AtomicInteger();
      assertThat(a.actual.forEachDifference(b.actual, key -> calls.incrementAndGet() < stopAt))
          .isFalse();
      assertThat(calls).hasValue(stopAt);
    }
  }
}
