package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.read;
import static dev.heed.javafx.testing.Headless.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.javafx.Models.Item;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.fxml.LoadException;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Public, as FXML reads the controller's properties by reflection. */
@ExtendWith(Headless.class)
public class FxmlTest {
  private final ObservableKeyedArray<Long, Item, ObservableItem> items = Models.items(3);

  /** A table, and a form for its selected row. */
  public static final class Controller {
    private final ObservableKeyedArray<Long, Item, ObservableItem> items;
    private final ObservableValue<String> count;
    @FXML TableView<ObservableItem> table;
    @FXML TableColumn<ObservableItem, String> titles;
    @FXML TextField title;
    @FXML Label footer;

    Controller(ObservableKeyedArray<Long, Item, ObservableItem> items) {
      this.items = items;
      this.count = Fx.value(() -> items.size() + " items");
    }

    public ObservableValue<String> countProperty() {
      return count;
    }

    public String getCount() {
      return count.getValue();
    }

    @FXML
    void initialize() {
      Items.bind(titles, ObservableItem::title);
      Items.bind(table, Fx.rows(items));
      var selection = Fx.observable(table.getSelectionModel().selectedItemProperty());
      ObservableItem selected = ObservableItem.wrap(Heed.linkTo(selection));
      Bind.to(title.disableProperty(), () -> !selected.isPresent());
      Bind.twoWay(title, selected.title());
    }
  }

  @Test
  void form_editsTheSelectedRow_andEmptiesWhenThatGoes() {
    Controller view = open();
    assertThat(view.title.isDisabled()).isTrue();
    run(() -> view.table.getSelectionModel().select(items.byKey(1L)));
    Input.click(view.title);
    Input.press(KeyCode.END);
    Input.type("!");
    assertThat(read(() -> view.titles.getCellData(1))).isEqualTo("Item 1!");

    items.removeKey(1L);
    assertThat(read(() -> view.title.getText())).isEmpty();
    assertThat(view.title.isDisabled()).isTrue();
  }

  @Test
  void sortOrderAndExpressionOfTheFile_followTheState() {
    Controller view = open();
    System.gc();
    items.add(Item.of(3));
    assertThat(read(view.footer::getText)).isEqualTo("4 items");
    assertThat(view.table.getItems())
        .extracting(item -> item.id().get())
        .containsExactly(3L, 2L, 1L, 0L);
  }

  @Test
  void closedView_isCollected_withARowSelected() {
    var table = new WeakReference<>(open().table);
    run(() -> table.get().getSelectionModel().selectFirst());
    run(() -> table.get().getScene().setRoot(new Pane()));
    assertThat(Headless.isCollected(table)).isTrue();
    assertThat(items.size()).isEqualTo(3);
  }

  @Test
  void failureToLoad_isUnchecked() {
    FXMLLoader withoutController = new FXMLLoader(FxmlTest.class.getResource("items.fxml"));
    assertThatThrownBy(() -> run(() -> Fx.build(withoutController::load)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("items.fxml")
        .hasCauseInstanceOf(LoadException.class);
  }

  private Controller open() {
    FXMLLoader loader = new FXMLLoader(FxmlTest.class.getResource("items.fxml"));
    loader.setControllerFactory(type -> new Controller(items));
    Headless.<Parent>show(400, 400, () -> Fx.build(loader::load));
    return loader.getController();
  }
}
