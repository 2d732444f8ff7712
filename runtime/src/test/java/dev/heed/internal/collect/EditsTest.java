package dev.heed.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditsTest {
  private static final Object[] ABC = {"a", "b", "c"};

  private final PersistentList<Object> list = PersistentList.ofArray(ABC);
  private final KeyedList<Object> rows = KeyedList.ofArray(ABC, row -> row);
  private final PersistentMap<Object, Object> map = PersistentMap.ofArrays(ABC, ABC);
  private final PersistentSet<Object> set = PersistentSet.ofArray(ABC);

  @Test
  void editThatChangesNothing_returnsTheSameCollection() {
    assertThat(list.with(1, "b")).isSameAs(list);
    assertThat(rows.putting("b", "b").removingKey("x").moving(1, 1).swapping(2, 2)).isSameAs(rows);
    assertThat(map.putting("b", "b").removingKey("x")).isSameAs(map);
    assertThat(set.adding("b").removingKey("x")).isSameAs(set);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 32, 33, 1025})
  void sourceArray_isCopied_andItsTypeForgotten(int size) {
    String[] source = IntStream.range(0, size).mapToObj(i -> "s" + i).toArray(String[]::new);
    PersistentList<Object> plain = PersistentList.ofArray(source);
    KeyedList<Object> keyed = KeyedList.ofArray(source, row -> row);
    PersistentMap<Object, Object> pairs = PersistentMap.ofArrays(source, source);
    PersistentSet<Object> members = PersistentSet.ofArray(source);

    source[0] = "changed";

    assertThat(
            List.of(plain.get(0), keyed.get(0), pairs.keyAt(0), pairs.get("s0"), members.keyAt(0)))
        .containsOnly("s0");
    assertThat(plain.with(0, 7).get(0)).isEqualTo(7);
    assertThat(keyed.putting("s0", 7).get(0)).isEqualTo(7);
    assertThat(pairs.putting("s0", 7).get("s0")).isEqualTo(7);
  }

  @Test
  void duplicateKey_isRefusedByName() {
    Object[] repeating = {"a", "b", "b", "a"};
    List<ThrowingCallable> attempts =
        List.of(
            () -> KeyedList.ofArray(repeating, row -> row),
            () -> PersistentMap.ofArrays(repeating, repeating),
            () -> rows.inserting(0, "b", "another"));

    for (ThrowingCallable attempt : attempts) {
      assertThatThrownBy(attempt)
          .hasMessageStartingWith("Duplicate key b.")
          .isInstanceOfSatisfying(
              DuplicateKeyException.class, e -> assertThat(e.key()).isEqualTo("b"));
    }
  }

  @Test
  void keysWithoutValues_areRefused() {
    assertThatThrownBy(() -> PersistentMap.ofArrays(ABC, new Object[2]))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("3 keys and 2 values");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 3})
  void positionOutsideTheCollection_isRefused(int index) {
    int gap = index < 0 ? index : index + 1;
    assertAllThrow(
        IndexOutOfBoundsException.class,
        () -> list.with(index, "x"),
        () -> list.removing(index),
        () -> list.inserting(gap, "x"),
        () -> rows.inserting(gap, "x", "x"),
        () -> rows.moving(index, 0),
        () -> rows.moving(0, index),
        () -> rows.swapping(index, index),
        () -> map.keyAt(index));
  }

  @Test
  void mutatorWithNothingToDo_stillThrows() {
    Map<Object, Object> none = PersistentMap.empty();
    for (Collection<?> empty :
        List.of(
            PersistentList.empty(),
            KeyedList.empty(),
            PersistentSet.empty(),
            list.subList(1, 1),
            none.keySet(),
            none.values(),
            none.entrySet())) {
      assertAllThrow(
          UnsupportedOperationException.class,
          empty::clear,
          () -> empty.remove(null),
          () -> empty.addAll(List.of()),
          () -> empty.removeAll(List.of()),
          () -> empty.retainAll(List.of()),
          () -> empty.removeIf(element -> false),
          () -> empty.iterator().remove());
    }
    assertAllThrow(
        UnsupportedOperationException.class,
        () -> PersistentList.empty().sort(null),
        () -> PersistentList.empty().replaceAll(element -> element),
        () -> PersistentList.empty().removeFirst(),
        () -> PersistentList.empty().removeLast(),
        () -> list.addAll(0, List.of()),
        none::clear,
        () -> none.putAll(Map.of()),
        () -> none.replaceAll((key, value) -> value),
        () -> map.remove("x"),
        () -> map.remove("x", "x"),
        () -> map.replace("x", "x"),
        () -> map.replace("x", "x", "y"),
        () -> map.putIfAbsent("a", "x"),
        () -> map.compute("x", (key, value) -> null),
        () -> map.computeIfAbsent("a", key -> key),
        () -> map.computeIfPresent("x", (key, value) -> value));
  }

  @Test
  void forEachMismatch_stopsWhenTheVisitorDeclines() {
    List<Integer> visited = new ArrayList<>();

    boolean finished =
        list.forEachMismatch(list.with(1, "x").with(2, "y"), index -> !visited.add(index));

    assertThat(finished).isFalse();
    assertThat(visited).containsExactly(1);
  }

  @Test
  void swappingCollidingKeysWithOneRow_isADifference() {
    Object[] keys = Stream.concat(Stream.of("Aa", "BB"), IntStream.range(0, 20).boxed()).toArray();
    var order = Arrays.asList(keys).iterator();
    KeyedList<Object> before = KeyedList.ofArray(new Object[keys.length], row -> order.next());

    KeyedList<Object> after = before.swapping(0, 1);

    List<Object> visited = new ArrayList<>();
    before.forEachDifference(after, visited::add);
    assertThat(visited).containsOnly("Aa", "BB");
    assertThat(after.indexOfKey("Aa")).isEqualTo(1);
    assertThat(after.hasSameKeys(before)).isFalse();
    assertThat(after.swapping(0, 1).hasSameKeys(before)).isTrue();
  }

  @Test
  void keyWhoseHashChanged_leavesTheOtherKeysWorking() {
    List<String> mutable = new ArrayList<>();
    KeyedList<Object> numbers =
        KeyedList.ofArray(IntStream.range(0, 50).boxed().toArray(), row -> row)
            .inserting(0, mutable, "row");
    mutable.add("changed");

    KeyedList<Object> edited = numbers.swapping(0, 1).moving(1, 50);

    assertThat(edited).endsWith("row");
    assertThat(IntStream.range(0, 50)).allMatch(key -> edited.indexOfKey(key) == key);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, Labels.LIMIT - 1})
  void labelsUsedUpAtAnEnd_areSpreadAgain(long label) {
    Node tree = Node.leaf(new Object[1], Node.NO_KEYS, new long[] {label});
    int index = label == 0 ? 0 : 1;
    assertThat(Labels.forInsertion(tree, index, 0)).isNegative();

    Labels.Spread spread = Labels.makeRoom(tree, index);

    long free = Labels.forInsertion(Trees.relabel(tree, spread.from, spread.labels), index, 0);
    long kept = spread.labels[0];
    assertThat(free).isBetween(index == 0 ? 0 : kept + 1, (index == 0 ? kept : Labels.LIMIT) - 1);
  }

  private static void assertAllThrow(Class<?> type, ThrowingCallable... calls) {
    for (int i = 0; i < calls.length; i++) {
      assertThatThrownBy(calls[i], "call %d", i).isInstanceOf(type);
    }
  }
}
