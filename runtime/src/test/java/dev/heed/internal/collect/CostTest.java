package dev.heed.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Guards the costs by counting calls and bytes. */
class CostTest {
  private static final int SIZE = 100_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final AtomicInteger keyCalls = new AtomicInteger();

  private record Key(int id, AtomicInteger calls) {
    @Override
    public boolean equals(Object other) {
      calls.incrementAndGet();
      return other instanceof Key key && key.id == id;
    }

    @Override
    public int hashCode() {
      calls.incrementAndGet();
      return id;
    }
  }

  enum Spot {
    FRONT,
    END,
    FIXED,
    ADVANCING,
    MIDDLE
  }

  @Test
  void bulkBuild_hashesEachKeyOnce() {
    assertThat(rows(SIZE)).hasSize(SIZE);
    assertThat(keyCalls).hasValue(SIZE);
  }

  @Test
  void replacingARow_asksOneKey_andDiffersInOne() {
    KeyedList<Object> before = rows(SIZE);
    keyCalls.set(0);

    KeyedList<Object> after = before.putting(key(777), "new");
    boolean sameKeys = after.hasSameKeys(before);
    List<Object> differences = differences(before, after);

    assertThat(keyCalls).hasValue(2);
    assertThat(sameKeys).isTrue();
    assertThat(differences).containsExactly(key(777));
  }

  @Test
  void structuralEdits_differOnlyInTheirKeys() {
    KeyedList<Object> before = rows(SIZE);

    KeyedList<Object> after =
        before.swapping(5, 90_000).moving(10, 50_000).removingKey(key(0)).inserting(7, key(-1), "");

    assertThat(differences(before, after))
        .containsOnly(key(5), key(90_000), key(10), key(0), key(-1));
  }

  @Test
  void comparisons_doNotEnterSharedNodes() {
    KeyedList<Object> rows = rows(SIZE);
    KeyedList<Object> shorter = rows.removingKey(key(50_000));
    KeyedList<Object> restored = shorter.inserting(50_000, key(50_000), "");
    PersistentList<Object> list = PersistentList.ofArray(rows.toArray());
    PersistentList<Object> longer = list.inserting(50_000, "new");
    PersistentList<Object> changed = list.with(50_000, "new");

    // A walk that entered these subtrees, which all versions share, would meet a null child.
    for (Node root : List.of(rows.root(), list.root())) {
      Arrays.fill(root.child(0).slots, null);
      Arrays.fill(root.child(root.slots.length - 1).slots, null);
    }

    assertThat(differences(rows, shorter)).containsExactly(key(50_000));
    assertThat(rows.hasSameKeys(restored)).isTrue();
    assertThat(list.sharedPrefix(longer)).isEqualTo(50_000);
    assertThat(list.sharedSuffix(longer)).isEqualTo(50_000);
    assertThat(list.forEachMismatch(changed, index -> index == 50_000)).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void insertingAtOneSpot_relabelsFewRows(Spot spot) {
    int insertions = 20_000;
    KeyedList<Object> list = rows(1000);
    long visits = 0;

    for (int i = 0; i < insertions; i++) {
      int index =
          switch (spot) {
            case FRONT -> 0;
            case END -> list.size();
            case FIXED -> 77;
            case ADVANCING -> 77 + i;
            case MIDDLE -> list.size() / 2;
          };
      KeyedList<Object> next = list.inserting(index, key(-1 - i), "");
      visits += differences(list, next).size();
      list = next;
    }

    assertThat(visits).isLessThanOrEqualTo(insertions * (spot == Spot.MIDDLE ? 30L : 1L));
    assertThat(IntStream.range(0, list.size()).mapToObj(list::keyAt).map(list::indexOfKey).toList())
        .isEqualTo(IntStream.range(0, list.size()).boxed().toList());
    Shapes.assertBalanced(list.root());
  }

  @Test
  void reads_allocateNothing() {
    for (int size : new int[] {3, SIZE}) {
      KeyedList<Object> rows = rows(size);
      PersistentList<Object> list = PersistentList.ofArray(rows.toArray());
      Key key = key(2);

      assertThat(bytesPerCall(() -> list.get(list.size() - 1))).isZero();
      assertThat(bytesPerCall(() -> rows.get(rows.indexOfKey(key)))).isZero();
      assertThat(bytesPerCall(() -> rows.row(key))).isZero();
    }
  }

  @Test
  void singleEdits_copyOnlyAPath() {
    KeyedList<Object> rows = rows(SIZE);
    PersistentList<Object> list = PersistentList.ofArray(rows.toArray());
    Key present = key(777);
    Key absent = key(-1);

    // The limits leave room for a JVM without compressed references.
    assertThat(bytesPerCall(() -> list.with(777, ""))).isBetween(1L, 1500L);
    assertThat(bytesPerCall(() -> rows.putting(present, ""))).isLessThan(1500);
    assertThat(bytesPerCall(() -> list.inserting(777, "").removing(5))).isLessThan(8000);
    assertThat(bytesPerCall(() -> rows.inserting(777, absent, ""))).isLessThan(8000);
    assertThat(bytesPerCall(() -> rows.removingKey(present))).isLessThan(8000);
    assertThat(bytesPerCall(() -> rows.swapping(1, SIZE - 2))).isLessThan(8000);
  }

  @Test
  void removals_thinTheTrieToOneBucket() {
    int[] hashes = IntStream.range(0, 5000).map(HashTrie::hash).toArray();
    long[] labels = Labels.fresh(hashes.length);
    Object trie = HashTrie.build(hashes, labels);

    for (int i = 2; i < hashes.length; i++) {
      trie = HashTrie.remove(trie, hashes[i], labels[i]);
    }

    assertThat((int[]) trie).hasSize(6).contains(hashes[0], hashes[1]);
  }

  private Key key(int id) {
    return new Key(id, keyCalls);
  }

  private KeyedList<Object> rows(int size) {
    return KeyedList.ofArray(IntStream.range(0, size).boxed().toArray(), row -> key((int) row));
  }

  private static List<Object> differences(Keyed a, Keyed b) {
    List<Object> keys = new ArrayList<>();
    a.forEachDifference(b, keys::add);
    return keys;
  }

  /** Rounds down, so that what the JVM allocates once does not count. */
  private static long bytesPerCall(Supplier<Object> call) {
    Object[] results = new Object[1000];
    results[0] = call.get();
    long before = THREADS.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < results.length; i++) {
      results[i] = call.get();
    }
    return (THREADS.getCurrentThreadAllocatedBytes() - before) / results.length;
  }
}
