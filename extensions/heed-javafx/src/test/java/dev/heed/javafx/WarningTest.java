package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.run;
import static dev.heed.javafx.testing.Headless.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.ObservableKeyedArray;
import dev.heed.javafx.testing.Headless;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Logger;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class WarningTest {
  private final Logger logger = Logger.getLogger("dev.heed");
  private final List<String> warnings = new ArrayList<>();
  private final ObservableKeyedArray<Long, Models.Item, ObservableItem> items = Models.items(1);

  @BeforeEach
  void listen() {
    logger.setFilter(record -> !warnings.add(record.getMessage()));
    Fx.warnOnUntrackedReads(true);
  }

  @AfterEach
  void stop() {
    logger.setFilter(null);
    Fx.warnOnUntrackedReads(false);
  }

  @Test
  void readWhileBuilding_isWarnedOfOnce_byItsPath() {
    VBox box = show(200, 100, VBox::new);
    run(() -> Children.forEach(box, items, i -> new Label(i.title().get() + i.title().get())));
    assertThat(warnings).singleElement().asString().contains("[0].title was read", "Bind.to");
  }

  @Test
  void cellsRootsAndLocalSetUp_areWatchedToo() {
    ListView<ObservableItem> list = show(200, 100, ListView::new);
    run(
        () -> {
          list.setCellFactory(Cells.forList(cell -> item -> cell.setText(item.title().get())));
          Items.bind(list, Fx.rows(items));
          Fx.whileShown(list, () -> list.setDisable(items.byKey(0L).done().get()));
          Fx.build(() -> new Label("" + items.size()));
        });
    assertThat(String.join("\n", warnings)).contains("].title was", "].done was", "size() was");
  }

  @Test
  void bindingsAndPeeks_areNotWarnedOf() {
    Callable<Parent> view =
        () -> {
          VBox box = new VBox();
          Children.forEach(
              box,
              items,
              item -> {
                TextField field = new TextField(item.title().peek());
                Bind.twoWay(field, item.title());
                Bind.styleClass(field, "done", item.done());
                field.promptTextProperty().bind(Fx.value(item.title()));
                field.accessibleTextProperty().bindBidirectional(Fx.property(item.title()));
                return field;
              });
          ListView<ObservableItem> list = new ListView<>(Fx.rows(items));
          list.setCellFactory(Cells.text(ObservableItem::title));
          box.getChildren().add(list);
          return box;
        };
    show(200, 200, () -> Fx.build(view));
    assertThat(warnings).isEmpty();
  }

  @Test
  void turnedOff_warnsOfNothing() {
    Fx.warnOnUntrackedReads(false);
    run(() -> Fx.build(() -> new Label("" + items.size())));
    assertThat(warnings).isEmpty();
  }
}
