package dev.heed.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Change;
import dev.heed.EditPath;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ObservableMap;
import dev.heed.ObservableType;
import dev.heed.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InterceptorTest {
  private final ObservableMap<
          String, Map<String, Integer>, ObservableMap<String, Integer, ObservableInt>>
      shops =
          Heed.map(
              Map.of("north", Map.of("tea", 1), "south", Map.of("tea", 2)),
              ObservableType.<String, Integer, ObservableInt>map(ObservableType.INT));
  private final ObservableMap<String, Integer, ObservableInt> north = shops.at("north");
  private final ObservableInt tea = north.at("tea");
  private final List<String> seen = new ArrayList<>();

  private class Log implements Interceptor<Map<String, Integer>> {
    @Override
    public void read(EditPath path, boolean peek, Runnable read) {
      seen.add((peek ? "peek " : "read ") + path);
      read.run();
    }

    @Override
    public void write(Change<Map<String, Integer>> change) {
      seen.add(change.edits().toString());
      if (change.value() != null && change.value().containsValue(-1)) {
        throw new IllegalArgumentException("negative");
      }
    }

    @Override
    public void writeFailed(EditPath path, boolean deleting, RuntimeException error) {
      seen.add((deleting ? "not deleted " : "not written ") + path);
    }
  }

  @Test
  void readsAtBelowAndAbove_areSeenOnceEach() {
    Interceptor.install(north, new Log());

    north.size();
    tea.peek();
    tea.getAsInt();
    tea.isPresent();
    north.containsKey("rice");
    shops.get();
    tea.onChange(change -> {}).close();
    shops.at("south").at("tea").get();
    assertThat(tea.toString()).endsWith("1");

    assertThat(seen)
        .containsExactly(
            "read ",
            "peek [tea]",
            "read [tea]",
            "read [tea]",
            "read [rice]",
            "read ",
            "read [tea]");
  }

  @Test
  void aCachedLeaf_isSeenUntilClosed() {
    for (int i = 0; i < 3; i++) {
      tea.get();
    }
    Subscription first = Interceptor.install(north, new Log());
    Subscription second = Interceptor.install(north, new Log());

    tea.get();
    first.close();
    first.close();
    tea.get();
    second.close();
    tea.get();

    assertThat(seen).hasSize(3);
  }

  @Test
  void anInterceptedRead_isStillTracked() {
    Interceptor.install(north, new Log());
    List<Integer> values = new ArrayList<>();
    Heed.observe(() -> values.add(tea.get()));

    tea.increment();

    assertThat(values).containsExactly(1, 2);
  }

  @Test
  void writesByAnyPath_areShownAndCanBeRefused() {
    Interceptor.install(north, new Log());

    tea.set(5);
    shops.at("south").at("tea").set(9);
    assertThatThrownBy(() -> shops.set(Map.of("north", Map.of("tea", -1)))).hasMessage("negative");

    assertThat(seen).containsExactly("[SET [tea]: 1 -> 5]", "[SET [tea]: 5 -> -1]", "not written ");
    assertThat(shops.get()).containsKey("south").containsEntry("north", Map.of("tea", 5));
  }

  @Test
  void aFailedDeletion_isToldOnce() {
    shops.remove("north");
    Interceptor.install(north, new Log());

    assertThatThrownBy(tea::delete).isInstanceOf(IllegalStateException.class);

    assertThat(seen).containsExactly("not deleted [tea]");
  }

  @Test
  void aComputed_isRefused() {
    assertThatThrownBy(() -> Interceptor.install(Heed.computed(north), new Log()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void untrackedReads_areNamed() {
    tea.get();
    tea.get();
    tea.onChange(change -> north.keys());

    int result =
        Observation.untrackedReads(
            seen::add,
            () -> {
              tea.peek();
              Heed.untracked(north);
              Heed.observe(north::get);
              Heed.computed(north).peek();
              tea.increment();
              return north.size() + tea.get();
            });
    tea.get();

    assertThat(result).isEqualTo(3);
    assertThat(seen).containsExactly("map[north].size()", "map[north][tea]");
  }
}
