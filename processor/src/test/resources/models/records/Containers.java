package records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.ObservableArray;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("rawtypes")
public class Containers {
  @Observable record Cell(int n) {}

  @Observable record Row(@Key int id, String text) {}

  @Observable record Tree(String label, List<Tree> kids, @Nullable Tree next) {}

  @Observable record Stats(List<? extends Number> xs, Map<String, ? super Integer> sink, Optional<?> any, List raw, List<List<?>> rows) {}

  @Observable record Jobs(ArrayList<String> jobs, TreeMap<String, Integer> ranks, Collection<String> rest) {}

  @Observable record Grid(Map<String, List<Optional<Cell>>> cells) {}

  @Observable record Tile(byte[] data, int[][] cells, List<String>[] buckets, Row[] rows, List<String[]> lines) {}

  @Observable record Cmd<T>(String verb, T... args) {
    @SafeVarargs
    Cmd {}
  }

  @Observable record Words(String... words) {}

  public static void recursion_goesToAnyDepth() {
    Tree leaf = new Tree("c", List.of(), null);
    var tree = ObservableContainers_Tree.of(new Tree("a", List.of(new Tree("b", List.of(), leaf)), null));
    tree.kids().at(0).next().label().set("z");
    assertThat(tree.get().kids().get(0).next().label()).isEqualTo("z");
    assertThat(tree.next().next().label().get()).isNull();
  }

  public static void wildcardsAndRawTypes_areLeavesThatAreStillCopied() {
    List<Integer> numbers = new ArrayList<>(List.of(1));
    var stats = ObservableContainers_Stats.of(new Stats(List.of(), Map.of(), Optional.empty(), List.of(), List.of()));
    dev.heed.Observable<List<? extends Number>> xs = stats.xs();
    xs.set(numbers);
    stats.raw().set(numbers);
    stats.rows().add(numbers);
    stats.sink().set(Map.<String, Object>of("a", "b"));
    stats.any().set(Optional.of("x"));
    numbers.add(2);
    assertThat(stats.get()).isEqualTo(new Stats(List.of(1), Map.of("a", "b"), Optional.of("x"), List.of(1), List.of(List.of(1))));
    assertThat(xs instanceof ObservableArray).isFalse();
  }

  public static void concreteCollections_areLeaves() {
    var jobs = ObservableContainers_Jobs.of(new Jobs(new ArrayList<>(), new TreeMap<>(), Set.of()));
    ArrayList<String> list = new ArrayList<>(List.of("a"));
    jobs.jobs().set(list);
    jobs.ranks().set(new TreeMap<>(Map.of("a", 1)));
    jobs.rest().set(List.of("b"));
    assertThat(jobs.get().jobs()).isSameAs(list);
    assertThat(jobs.get().ranks().firstKey()).isEqualTo("a");
  }

  public static void containers_nest() {
    var grid = ObservableContainers_Grid.of(new Grid(Map.of("a", List.of(Optional.of(new Cell(1))))));
    grid.cells().at("a").at(0).value().n().increment();
    assertThat(grid.asReadonly().cells().at("a").at(0).value().n().get()).isEqualTo(2);
  }

  @SuppressWarnings("unchecked")
  public static void arrays_areRowsIfOfAClassAndLeavesOtherwise() {
    var tile = ObservableContainers_Tile.of(new Tile(new byte[0], new int[0][], new List[] {List.of()}, new Row[] {new Row(1, "a")}, List.of()));
    byte[] data = {1};
    tile.data().set(data);
    data[0] = 9;
    tile.cells().set(new int[][] {{2}});
    tile.buckets().at(0).add("x");
    tile.rows().byKey(1).text().set("b");
    tile.lines().add(new String[] {"l"});
    tile.lines().at(0).set(new String[] {"m"});
    Tile plain = tile.get();
    assertThat(plain.data()).containsExactly(1);
    assertThat(plain.cells()[0]).containsExactly(2);
    assertThat(plain.buckets()[0]).containsExactly("x");
    assertThat(plain.rows()).containsExactly(new Row(1, "b"));
    assertThat(plain.lines().get(0)).containsExactly("m");
  }

  public static void varargs_arePassedAsTheArrayTheyAre() {
    var cmd = ObservableContainers_Cmd.of(new Cmd<>("run", "a", "b"));
    cmd.verb().set("stop");
    String[] args = cmd.args().get();
    assertThat(args).containsExactly("a", "b");
    var words = ObservableContainers_Words.of(new Words("a"));
    words.assign(p -> p.words(new String[] {"b"}));
    words.words().add("c");
    assertThat(words.get().words()).containsExactly("b", "c");
  }
}
