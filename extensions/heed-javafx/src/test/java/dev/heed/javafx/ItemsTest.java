package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.read;
import static dev.heed.javafx.testing.Headless.run;
import static dev.heed.javafx.testing.Headless.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.javafx.Models.Item;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a list and a table have in common. */
@ExtendWith(Headless.class)
class ItemsTest {
  enum Kind {
    LIST,
    TABLE,
    TABLE_WITH_BOUND_CELLS
  }

  private static final List<Item> MANY = Models.items(100_000).get();

  private final ObservableKeyedArray<Long, Item, ObservableItem> items =
      Heed.list(MANY, ObservableItem.TYPE);

  /** One entry for each time that a cell has worked out its text. */
  private final List<Long> updates = new ArrayList<>();

  private Control control;
  private MultipleSelectionModel<ObservableItem> selection;

  @ParameterizedTest
  @EnumSource
  void edit_updatesOneCell_andNoneIfItIsOutOfView(Kind kind) {
    open(kind, 50_000);
    List<String> texts = new ArrayList<>();
    run(() -> cells().forEach(c -> c.textProperty().addListener((s, a, b) -> texts.add(b))));
    updates.clear();
    run(
        () -> {
          items.byKey(50_003L).title().set("Draft");
          items.byKey(50_003L).title().set("Edited");
          items.byKey(50_004L).done().toggle();
          items.byKey(70_000L).title().set("Far away");
        });
    // Whenever it lays out, JavaFX also measures a few rows below those in view, in a spare cell.
    long last = read(() -> flow().getLastVisibleCell().getIndex());
    assertThat(updates).filteredOn(id -> id <= last).containsOnly(50_003L);
    assertThat(updates).hasSizeLessThan(15).doesNotContain(70_000L);
    assertThat(texts).containsExactly("Edited");
    assertThat(read(this::cells)).hasSizeBetween(10, 40);
  }

  @ParameterizedTest
  @EnumSource
  void reusedCell_letsGoOfItsOldRow(Kind kind) {
    open(kind, 1_000);
    run(() -> flow().scrollToTop(9_000));
    updates.clear();
    run(() -> LongStream.range(990, 1_030).forEach(id -> items.byKey(id).title().set("Old")));
    assertThat(updates).isEmpty();
    assertThat(read(this::view).get(0)).startsWith("Item 9000 ");
  }

  @ParameterizedTest
  @EnumSource
  void selectionAndScrollPosition_surviveInsertsMovesAndAReload(Kind kind) {
    open(kind, 50_000);
    run(() -> flow().scrollPixels(7));
    Input.click(read(() -> cells().get(4)));
    List<String> before = read(this::view);
    List<Runnable> writes =
        List.of(
            () -> items.add(0, Item.of(-1)),
            () -> items.add(Item.of(-2)),
            () -> items.move(90_000, 3),
            () -> items.move(10, 80_000),
            () -> items.removeIf(item -> item.id() < 40_000 && item.id() % 2 == 0),
            () -> items.set(items.get().stream().map(item -> Item.of(item.id())).toList()));
    for (Runnable write : writes) {
      // Only one pulse, so that no frame may show the rows anywhere else.
      write.run();
      Headless.pulse();
      assertThat(view()).as("write %d", writes.indexOf(write)).isEqualTo(before);
      assertThat(read(this::view)).isEqualTo(before);
      assertThat(selection.getSelectedItems()).containsExactly(items.byKey(50_004L));
    }
  }

  @ParameterizedTest
  @EnumSource
  void viewAtTheTop_showsARowInsertedThere(Kind kind) {
    open(kind, 0);
    items.add(0, Item.of(-1));
    assertThat(read(this::view).get(0)).startsWith("Item -1 ");
  }

  @ParameterizedTest
  @EnumSource
  void topRowMovedAway_doesNotTakeTheViewAlong(Kind kind) {
    open(kind, 500);
    items.move(500, 90_000);
    assertThat(read(this::view).get(0)).startsWith("Item 501 ");
    items.move(505, 500);
    assertThat(read(this::view).get(0)).startsWith("Item 506 ");
    items.move(500, 501);
    assertThat(read(this::view).get(0)).startsWith("Item 501 ");
    items.sort(Comparator.comparing(Item::id).reversed());
    assertThat(read(() -> flow().getFirstVisibleCell().getIndex())).isEqualTo(500);
  }

  @ParameterizedTest
  @EnumSource
  void removedRows_doNotFailTheirCells(Kind kind) {
    open(kind, 500);
    run(
        () -> {
          items.byKey(502L).title().set("Doomed");
          items.removeKey(502L);
        });
    assertThat(read(this::view).get(2)).startsWith("Item 503 ");
    items.clear();
    assertThat(read(this::view)).isEmpty();
    assertThat(Headless.takeErrors()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"LIST", "TABLE"})
  void randomEdits_keepEverySelectedRowSelected_andSelectNoOther(Kind kind) {
    items.set(MANY.subList(0, 30));
    open(kind, 0);
    Random random = new Random(3);
    run(
        () -> {
          selection.setSelectionMode(SelectionMode.MULTIPLE);
          for (int step = 0; step < 200; step++) {
            selection.clearSelection();
            random.ints(3, 0, items.size()).forEach(selection::select);
            List<ObservableItem> chosen = List.copyOf(selection.getSelectedItems());
            RandomEdits.apply(items, random);
            Fx.flush();
            List<ObservableItem> left = chosen.stream().filter(ObservableItem::isPresent).toList();
            assertThat(List.copyOf(selection.getSelectedItems()))
                .as("step %d, of %s", step, chosen)
                .containsExactlyInAnyOrderElementsOf(left);
          }
        });
  }

  private void open(Kind kind, int top) {
    control = show(300, 400, () -> kind == Kind.LIST ? list() : table(kind));
    run(() -> flow().scrollToTop(top));
  }

  private Control list() {
    ListView<ObservableItem> list = new ListView<>();
    list.setCellFactory(Cells.text(this::title));
    Items.bind(list, Fx.rows(items));
    selection = list.getSelectionModel();
    return list;
  }

  private Control table(Kind kind) {
    TableView<ObservableItem> table = new TableView<>();
    TableColumn<ObservableItem, String> column;
    if (kind == Kind.TABLE) {
      column = Items.column("Title", this::title);
    } else {
      column = new TableColumn<>("Title");
      column.setCellFactory(
          Cells.forColumn(cell -> row -> Bind.to(cell.textProperty(), title(row))));
    }
    column.setPrefWidth(200);
    table.getColumns().add(column);
    Items.bind(table, Fx.rows(items));
    selection = table.getSelectionModel();
    return table;
  }

  /** Throws for a row that has gone. */
  private Supplier<String> title(ObservableItem item) {
    return () -> {
      updates.add(item.id().peek());
      return item.title().get().strip();
    };
  }

  private VirtualFlow<?> flow() {
    return (VirtualFlow<?>) control.lookup(".virtual-flow");
  }

  private List<IndexedCell<?>> cells() {
    VirtualFlow<?> flow = flow();
    if (flow.getCellCount() == 0) {
      return List.of();
    }
    return IntStream.rangeClosed(
            flow.getFirstVisibleCell().getIndex(), flow.getLastVisibleCell().getIndex())
        .<IndexedCell<?>>mapToObj(flow::getVisibleCell)
        .<IndexedCell<?>>map(
            cell -> cell instanceof TableRow ? (IndexedCell<?>) cell.lookup(".table-cell") : cell)
        .toList();
  }

  private List<String> view() {
    return cells().stream().map(c -> c.getText() + " at " + c.localToScene(0, 0).getY()).toList();
  }
}
