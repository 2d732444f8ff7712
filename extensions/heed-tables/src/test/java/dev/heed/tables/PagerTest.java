package dev.heed.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PagerTest {
  private final ObservableKeyedArray<Integer, Item, ObservableItem> items =
      Heed.list(Item.numbered(7), ObservableItem.TYPE);
  private final Listing<Integer, ?> ids = Table.of(items).map(Item::id);
  private final Pager<Integer, ?> pager = ids.paged(3);

  @Test
  void nextAndPrevious_stopAtTheEnds() {
    List<String> shown = new ArrayList<>();
    Heed.observe(
        () ->
            shown.add(
                pager.hasPrevious().get()
                    + " "
                    + pager.rows().get()
                    + " "
                    + pager.hasMore().get()));

    pager.previous();
    for (int i = 0; i < 4; i++) {
      pager.next();
    }
    pager.previous();

    assertThat(shown)
        .containsExactly(
            "false [0, 1, 2] true", "true [3, 4, 5] true", "true [6] false", "true [3, 4, 5] true");
    assertThat(pager.pageCount().get()).isEqualTo(3);
  }

  @Test
  void aGrowingList_keepsTheEarlierPages() {
    Pager<Integer, ?> growing = ids.growing(3);

    growing.next();

    assertThat(growing.rows().get()).containsExactly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void whenRowsGo_thePageStaysInRange_andReturnsWithThem() {
    pager.page().set(2);
    List<String> shown = new ArrayList<>();
    Heed.observe(() -> shown.add(pager.page().get() + " " + pager.rows().get()));

    items.removeKey(0);
    items.clear();
    items.set(Item.numbered(7));

    assertThat(shown).containsExactly("2 [6]", "1 [4, 5, 6]", "0 []", "2 [6]");
  }

  @Test
  void aPagePastTheEnd_isTheLast() {
    pager.page().set(Integer.MAX_VALUE);

    assertThat(pager.rows().get()).containsExactly(6);
    pager.previous();
    assertThat(pager.page().get()).isEqualTo(1);
  }

  @Test
  void resizing_keepsTheFirstRowInView() {
    pager.page().set(2);

    pager.pageSize().set(4);

    assertThat(pager.rows().get()).containsExactly(4, 5, 6);
  }

  @Test
  void aProjection_mayReadThePage() {
    List<Pager<String, ?>> self = new ArrayList<>();
    self.add(ids.map(id -> id + "/" + self.get(0).page().get()).growing(1));
    self.get(0).rows().get();

    self.get(0).next();

    assertThat(self.get(0).rows().get()).containsExactly("0/1", "1/1");
  }

  @Test
  void badNumbers_areRefused() {
    assertThatThrownBy(() -> ids.paged(0)).hasMessageContaining("page size of 1 or more");
    assertThatThrownBy(() -> pager.pageSize().set(0)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> pager.page().set(-1)).hasMessageContaining("numbered from 0");
    assertThat(pager.rows().get()).containsExactly(0, 1, 2);
  }
}
