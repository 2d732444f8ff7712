package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.read;
import static dev.heed.javafx.testing.Headless.run;
import static dev.heed.javafx.testing.Headless.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.ObservableKeyedArray;
import dev.heed.javafx.Models.Item;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxTableCell;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class TableTest {
  private final ObservableKeyedArray<Long, Item, ObservableItem> items = Models.items(0);
  private TableColumn<ObservableItem, String> title;
  private TableColumn<ObservableItem, Boolean> done;
  private TableView<ObservableItem> table;

  @BeforeEach
  void open() {
    items.addAll(List.of(new Item(1, "b", false), new Item(2, "c", true), new Item(3, "a", false)));
    table =
        show(
            400,
            300,
            () -> {
              title = Items.column("Title", ObservableItem::title);
              title.setCellFactory(TextFieldTableCell.forTableColumn());
              done = Items.column("Done", ObservableItem::done);
              done.setCellFactory(CheckBoxTableCell.forTableColumn(done));
              TableView<ObservableItem> made = new TableView<>();
              made.setEditable(true);
              made.getColumns().setAll(List.of(title, done));
              Items.bind(made, Fx.rows(items));
              return made;
            });
  }

  @Test
  void clicksOnAHeader_sortUpDownAndNotAtAll_keepingTheSelectionAndTheState() {
    List<Item> stored = items.get();
    run(() -> table.getSelectionModel().select(items.byKey(3L)));
    for (String expected : List.of("abc", "cba", "bca")) {
      Input.click(read(() -> table.lookup(".column-header > .label")));
      assertThat(titles()).isEqualTo(expected);
      assertThat(table.getSelectionModel().getSelectedItems()).containsExactly(items.byKey(3L));
    }
    assertThat(items.get()).isEqualTo(stored);
  }

  @Test
  void sortedTable_placesNewAndEditedRows() {
    run(() -> table.getSortOrder().setAll(List.of(done, title)));
    assertThat(titles()).isEqualTo("abc");
    items.add(new Item(4, "d", false));
    assertThat(titles()).isEqualTo("abdc");
    items.byKey(3L).done().toggle();
    assertThat(titles()).isEqualTo("bdac");
  }

  @Test
  void editAmongManySortedRows_isPlacedByBinarySearch() {
    AtomicInteger comparisons = new AtomicInteger();
    items.set(Models.items(100_000).get());
    run(
        () -> {
          title.setComparator(
              (a, b) -> {
                comparisons.incrementAndGet();
                return a.compareTo(b);
              });
          table.getSortOrder().add(title);
        });
    comparisons.set(0);
    items.byKey(70_000L).title().set("First");
    assertThat(read(() -> table.getItems().get(0))).isEqualTo(items.byKey(70_000L));
    assertThat(comparisons.get()).isBetween(1, 20);
  }

  @Test
  void randomEdits_leaveTheTableSorted() {
    Random random = new Random(4);
    run(
        () -> {
          title.setComparator(String::compareTo);
          table.getSortOrder().add(title);
          for (int step = 0; step < 300; step++) {
            RandomEdits.apply(items, random);
            Fx.flush();
            assertThat(table.getItems())
                .containsExactlyInAnyOrderElementsOf(items.stream().toList());
            assertThat(table.getItems().stream().map(row -> row.title().get()).toList()).isSorted();
          }
        });
  }

  @Test
  void changesAmongManySortedRows_readFewOfThem() {
    AtomicInteger reads = new AtomicInteger();
    items.set(Models.items(20_000).get());
    run(
        () -> {
          Items.bind(
              title,
              item -> {
                reads.incrementAndGet();
                return item.title();
              });
          table.getSortOrder().add(title);
        });
    reads.set(0);
    run(() -> items.byKey(7000L).title().set("First"));
    run(() -> items.removeKey(9000L));
    run(() -> items.add(new Item(-1, "A", false)));
    assertThat(table.getItems()).startsWith(items.byKey(-1L), items.byKey(7000L)).hasSize(20_000);
    assertThat(reads.get()).isBetween(1, 1000);
  }

  @Test
  @SuppressWarnings("unchecked")
  void plainItems_sortAsJavaFxWould_withEqualOnesAndNulls() {
    var words = FXCollections.observableArrayList("b", "\u00c4", "", "a", "B", "b", "Z", "a b");
    Function<String, String> value = word -> word.isEmpty() ? null : word;
    Comparator<String> expected = Comparator.comparing(value, TableColumn.DEFAULT_COMPARATOR);
    run(
        () -> {
          TableView<String> plain = new TableView<>();
          TableColumn<String, String> column = Items.column("", word -> () -> value.apply(word));
          plain.getColumns().add(column);
          plain.getSortOrder().add(column);
          Items.bind(plain, words);
          List<Runnable> edits =
              List.of(() -> {}, () -> words.add("a"), () -> words.remove("b"), words::clear);
          for (Runnable edit : edits) {
            edit.run();
            Fx.flush();
            assertThat(plain.getItems()).isEqualTo(words.stream().sorted(expected).toList());
          }
        });
  }

  @Test
  void sortedTable_isCollected_whileItsStateLives() {
    run(() -> table.getSortOrder().add(title));
    var rows = new WeakReference<>(table.getItems());
    run(() -> table.getScene().setRoot(new Pane()));
    table = null;
    title = null;
    done = null;
    assertThat(Headless.isCollected(rows)).isTrue();
    assertThat(items.size()).isEqualTo(3);
  }

  @Test
  void editableCell_keepsARefusedText_andWhatIsTypedThroughAnOutsideChange() {
    var form = ObservableForm.of(Models.Form.INITIAL);
    TableColumn<ObservableItem, Integer> age = Items.column("Age", item -> form.age());
    age.setCellFactory(Cells.editable(new IntegerStringConverter()));
    run(() -> table.getColumns().add(age));
    Input.doubleClick(read(() -> cell(0, age)));
    Input.type("200");
    Input.press(KeyCode.ENTER);
    TextField field = (TextField) read(() -> cell(0, age).getGraphic());
    assertThat(field.getTooltip().getText()).isEqualTo("Nobody is that old.");

    form.age().set(31);
    Input.press(KeyCode.BACK_SPACE);
    assertThat(field.getTooltip()).isNull();
    Input.press(KeyCode.ENTER);
    assertThat(form.age().get()).isEqualTo(20);
    assertThat(read(() -> cell(0, age).getText())).isEqualTo("20");
    assertThat(read(table::getEditingCell)).isNull();
  }

  @Test
  void editableCell_writesNothing_atEscapeOrIfUntouched() {
    run(() -> title.setCellFactory(Cells.editable()));
    run(table::refresh);
    Input.doubleClick(read(() -> cell(0, title)));
    Input.type("dropped");
    Input.press(KeyCode.ESCAPE);
    assertThat(read(() -> cell(0, title).getText())).isEqualTo("b");

    assertThat(read(table::getEditingCell)).isNull();
    run(() -> table.edit(0, title));
    items.byKey(1L).title().set("theirs");
    Input.press(KeyCode.ENTER);
    assertThat(read(() -> cell(0, title).getText())).isEqualTo("theirs");
  }

  @Test
  void bindingOtherRows_keepsTheSortOrder() {
    run(() -> table.getSortOrder().add(title));
    run(() -> Items.bind(table, Fx.list(() -> items.filter(item -> !item.done()))));
    assertThat(titles()).isEqualTo("ab");
    assertThat(table.getSortOrder()).containsExactly(title);
  }

  @Test
  void editingCellsOfJavaFx_writeTheState() {
    Input.click(read(() -> cell(0, done).getGraphic()));
    assertThat(items.byKey(1L).done().get()).isTrue();
    items.byKey(2L).done().toggle();
    assertThat(read(() -> ((CheckBox) cell(1, done).getGraphic()).isSelected())).isFalse();

    Input.doubleClick(read(() -> cell(2, title)));
    Input.type("new");
    Input.press(KeyCode.ENTER);
    assertThat(items.byKey(3L).title().get()).isEqualTo("new");
    assertThat(read(() -> cell(2, title).getText())).isEqualTo("new");
  }

  private TableCell<?, ?> cell(int row, TableColumn<ObservableItem, ?> column) {
    VirtualFlow<?> flow = (VirtualFlow<?>) table.lookup(".virtual-flow");
    int index = table.getColumns().indexOf(column);
    return (TableCell<?, ?>) flow.getVisibleCell(row).getChildrenUnmodifiable().get(index);
  }

  private String titles() {
    return read(
        () ->
            table.getItems().stream().map(row -> row.title().get()).collect(Collectors.joining()));
  }
}
