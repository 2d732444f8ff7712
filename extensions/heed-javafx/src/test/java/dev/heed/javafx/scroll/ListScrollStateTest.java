package dev.heed.javafx.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Headless.class)
class ListScrollStateTest {
  private final ManualTime time = new ManualTime();

  @ParameterizedTest
  @ValueSource(strings = {"list", "fixed list", "table", "tree", "tree table"})
  void rowsOfOneHeight_giveExactPixels(String kind) {
    Control view = Headless.show(300, 300, () -> make(kind, 10_000));
    ScrollState scroll = state(view);
    assertThat(scroll.arrived(Side.TOP).get()).isTrue();

    Input.wheel(flow(view), 0, -130);
    assertThat(scroll.y().get()).isEqualTo(130).isEqualTo(shownY(view));
    assertThat(scroll.moving(Side.BOTTOM).get()).isTrue();

    scroll.y().set(123_457.0);
    assertThat(shownY(view)).isEqualTo(123_457).isEqualTo(scroll.y().get());
    scroll.y().increment(-7);
    assertThat(shownY(view)).isEqualTo(123_450).isEqualTo(scroll.y().get());
    assertThat(scroll.moving(Side.TOP).get()).isTrue();
    assertThat(scroll.arrived(Side.BOTTOM).get()).isFalse();

    scroll.y().set(Double.POSITIVE_INFINITY);
    assertThat(shownY(view)).isEqualTo(scroll.y().get());
    assertThat(Headless.read(() -> flow(view).getLastVisibleCell().getIndex())).isEqualTo(9999);
    assertThat(scroll.arrived(Side.BOTTOM).get()).isTrue();
  }

  @Test
  void keys_areReported() {
    Control list = Headless.show(300, 300, () -> make("list", 1000));
    ScrollState scroll = state(list);
    Input.click(list);

    Input.press(KeyCode.END);
    assertThat(scroll.arrived(Side.BOTTOM).get()).isTrue();
    assertThat(scroll.y().get()).isEqualTo(shownY(list));
    Input.press(KeyCode.HOME);
    assertThat(scroll.y().get()).isZero();
  }

  @Test
  void wideTable_scrollsSideways() {
    Control table = Headless.show(300, 300, () -> make("table", 100));
    ScrollState scroll = state(table);
    Node row = Headless.read(() -> flow(table).getFirstVisibleCell());
    double left = Headless.read(() -> row.localToScene(0, 0).getX());

    Input.wheel(flow(table), -45, 0);
    assertThat(scroll.x().get()).isEqualTo(45);
    scroll.x().set(200.0);
    assertThat(Headless.read(() -> row.localToScene(0, 0).getX())).isEqualTo(left - 200);
    assertThat(scroll.arrived(Side.RIGHT).get()).isFalse();

    scroll.x().set(10_000.0);
    Headless.settle();
    assertThat(scroll.arrived(Side.RIGHT).get()).isTrue();
  }

  @Test
  void horizontalList_scrollsAlongX() {
    ListView<Integer> list = Headless.call(() -> list(1000));
    list.setOrientation(Orientation.HORIZONTAL);
    list.setFixedCellSize(50);
    Headless.show(300, 100, () -> list);
    ScrollState scroll = state(list);

    scroll.x().set(5010.0);

    assertThat(Headless.read(() -> flow(list).getFirstVisibleCell().getIndex())).isEqualTo(100);
    assertThat(scroll.x().get()).isEqualTo(5010);
    assertThat(scroll.y().get()).isZero();
  }

  @Test
  void unevenRows_reachBothEnds_andARevisedEstimateIsNotScrolling() {
    ListView<Integer> list = Headless.show(300, 300, () -> unevenList(2000));
    ScrollState scroll = state(list);

    scroll.y().set(30_000.0);
    Headless.settle();
    time.pass(200);
    Headless.run(() -> list.getItems().add(2000));
    assertThat(scroll.scrolling().get()).isFalse();

    scroll.y().set(Double.POSITIVE_INFINITY);
    assertThat(Headless.read(() -> flow(list).getLastVisibleCell().getIndex())).isEqualTo(2000);
    assertThat(scroll.arrived(Side.BOTTOM).get()).isTrue();
    Input.wheel(flow(list), 0, 3);
    assertThat(scroll.arrived(Side.BOTTOM).get()).isFalse();
    assertThat(scroll.moving(Side.TOP).get()).isTrue();

    scroll.y().set(0.0);
    assertThat(shownY(list)).isZero();
    assertThat(scroll.arrived(Side.TOP).get()).isTrue();
  }

  @Test
  void emptyList_isAtBothEnds_untilItIsFilled() {
    ListView<Integer> list = Headless.show(300, 300, () -> list(0));
    ScrollState scroll = state(list);
    scroll.y().set(100.0);
    Headless.settle();
    assertThat(scroll.y().get()).isZero();
    assertThat(scroll.arrived(Side.BOTTOM).get()).isTrue();

    Headless.run(() -> list.getItems().addAll(numbers(100)));
    assertThat(scroll.arrived(Side.BOTTOM).get()).isFalse();

    Headless.run(() -> list.getItems().clear());
    assertThat(scroll.arrived(Side.BOTTOM).get()).isTrue();
  }

  @Test
  void positionWrittenBeforeTheSkinExists_isRestored() {
    Control table = Headless.call(() -> make("table", 1000));
    state(table).y().set(5000.0);

    Headless.show(300, 300, () -> table);

    assertThat(shownY(table)).isEqualTo(5000);
  }

  @Test
  void messageList_isATarget() {
    Chat chat = new Chat(10_000);
    ScrollState scroll = state(chat.list);
    assertThat(scroll.arrived(Side.BOTTOM).get()).isTrue();

    scroll.y().increment(-100);
    assertThat(chat.top(9998)).isEqualTo(100);
    assertThat(scroll.moving(Side.TOP).get()).isTrue();
    assertThat(scroll.arrived(Side.BOTTOM).get()).isFalse();

    scroll.y().set(50_000.0);
    time.pass(0);
    time.pass(200);
    assertThat(scroll.y().get()).isEqualTo(50_000);
    chat.add(10_000, true, "Below");
    assertThat(scroll.y().get()).isEqualTo(50_000);
    chat.messages.add(0, new Message(-1, false, "Above"));
    Headless.settle();
    assertThat(scroll.y().get()).isGreaterThan(50_000);
    assertThat(scroll.scrolling().get()).isFalse();

    scroll.y().set(0.0);
    assertThat(chat.top(-1)).isZero();
  }

  @Test
  void messageList_leavesTheBottomWhenTheAnswerOutgrowsIt() {
    Chat chat = new Chat(100);
    ScrollState scroll = state(chat.list);
    double y = scroll.y().get();

    chat.append(99, "\nline");
    assertThat(scroll.arrived(Side.BOTTOM).get()).isTrue();
    chat.append(99, "\nline".repeat(50));

    assertThat(scroll.arrived(Side.BOTTOM).get()).isFalse();
    assertThat(scroll.y().get()).isEqualTo(y);
    assertThat(scroll.scrolling().get()).isFalse();
  }

  private ScrollState state(Node view) {
    return Headless.call(() -> ScrollState.of(view, ScrollOptions.defaults().scheduler(time)));
  }

  private static VirtualFlow<?> flow(Control view) {
    return (VirtualFlow<?>) view.lookup(".virtual-flow");
  }

  /** From the first cell on the screen, for rows of one height. */
  private static double shownY(Control view) {
    return Headless.read(
        () -> {
          IndexedCell<?> first = flow(view).getFirstVisibleCell();
          return first.getIndex() * first.getHeight() - first.getLayoutY();
        });
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static ListView<Integer> list(int rows) {
    return new ListView<>(FXCollections.observableArrayList(numbers(rows)));
  }

  private static ListView<Integer> unevenList(int rows) {
    ListView<Integer> list = list(rows);
    list.setCellFactory(
        view ->
            new ListCell<>() {
              @Override
              protected void updateItem(Integer item, boolean empty) {
                super.updateItem(item, empty);
                setPrefHeight(empty ? 20 : 20 + item % 7 * 10 + item / 50);
              }
            });
    return list;
  }

  private static Control make(String kind, int rows) {
    TreeItem<Integer> root = new TreeItem<>(0);
    root.setExpanded(true);
    root.getChildren().setAll(IntStream.range(1, rows).mapToObj(i -> new TreeItem<>(i)).toList());
    return switch (kind) {
      case "tree" -> new TreeView<>(root);
      case "tree table" -> {
        TreeTableView<Integer> table = new TreeTableView<>(root);
        table.getColumns().add(new TreeTableColumn<>("Number"));
        yield table;
      }
      case "table" -> {
        TableView<Integer> table = new TableView<>(list(rows).getItems());
        TableColumn<Integer, String> column = new TableColumn<>("Number");
        column.setPrefWidth(900);
        table.getColumns().add(column);
        yield table;
      }
      default -> {
        ListView<Integer> list = list(rows);
        list.setFixedCellSize(kind.equals("fixed list") ? 30 : 0);
        yield list;
      }
    };
  }
}
