package dev.heed.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Edits a list and an {@code ArrayList} alike, from nothing to three levels and back. */
class ListModelTest {
  private record Version(PersistentList<Object> list, List<Object> model) {}

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyVersion_matchesItsModel_andComparesExactly(@ForAll long seed) {
    Random random = new Random(seed);
    List<Version> versions = new ArrayList<>();
    List<Object> model = new ArrayList<>();
    PersistentList<Object> list = PersistentList.empty();
    boolean growing = true;
    while (growing || !model.isEmpty()) {
      PersistentList<Object> before = list;
      List<Object> modelBefore = random.nextInt(40) == 0 ? new ArrayList<>(model) : null;
      // Repeats make runs that are identical without being shared.
      Object element = random.nextBoolean() ? null : new Object();
      int choice = random.nextInt(10);
      if (model.isEmpty() || choice < (growing ? 7 : 1)) {
        int index = random.nextInt(model.size() + 1);
        model.add(index, element);
        list = list.inserting(index, element);
      } else if (choice < 8) {
        int index = random.nextInt(model.size());
        model.remove(index);
        list = list.removing(index);
      } else {
        int index = random.nextInt(model.size());
        model.set(index, element);
        list = list.with(index, element);
      }
      growing &= model.size() < 1500;
      if (modelBefore != null) {
        versions.add(new Version(before, modelBefore));
        versions.add(new Version(list, new ArrayList<>(model)));
      }
    }

    assertThat(versions).anyMatch(version -> version.list.root().height == 2);
    for (int i = 1; i < versions.size(); i++) {
      Version version = versions.get(i);
      assertMatches(version);
      assertCompares(version, versions.get(i - 1));
      assertCompares(version, versions.get(random.nextInt(versions.size())));
      assertCompares(
          version, new Version(PersistentList.ofArray(version.model.toArray()), version.model));
    }
  }

  private static void assertMatches(Version version) {
    PersistentList<Object> list = version.list;
    assertThat(version.model.equals(list)).isTrue();
    assertThat(Arrays.asList(list.toArray())).isEqualTo(version.model);
    assertThat(IntStream.range(0, list.size()).mapToObj(list::get).toList())
        .isEqualTo(version.model);
    Shapes.assertBalanced(list.root());
  }

  private static void assertCompares(Version a, Version b) {
    int common = Math.min(a.model.size(), b.model.size());
    List<Integer> expected =
        IntStream.range(0, common).filter(i -> a.model.get(i) != b.model.get(i)).boxed().toList();
    int suffix = 0;
    while (suffix < common
        && a.model.get(a.model.size() - 1 - suffix) == b.model.get(b.model.size() - 1 - suffix)) {
      suffix++;
    }

    List<Integer> visited = new ArrayList<>();
    assertThat(a.list.forEachMismatch(b.list, visited::add)).isTrue();
    assertThat(visited).isEqualTo(expected);
    assertThat(a.list.sharedPrefix(b.list))
        .isEqualTo(expected.isEmpty() ? common : expected.get(0));
    assertThat(a.list.sharedSuffix(b.list)).isEqualTo(suffix);
  }
}
