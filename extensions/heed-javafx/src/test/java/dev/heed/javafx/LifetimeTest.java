package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.call;
import static dev.heed.javafx.testing.Headless.read;
import static dev.heed.javafx.testing.Headless.run;
import static dev.heed.javafx.testing.Headless.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.ObservableKeyedArray;
import dev.heed.Subscription;
import dev.heed.javafx.Models.Item;
import dev.heed.javafx.testing.Headless;
import java.lang.ref.WeakReference;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class LifetimeTest {
  private final ObservableKeyedArray<Long, Item, ObservableItem> items = Models.items(100);
  private final Observable<String> name = Heed.observable("a");

  @Test
  void binding_restsWhileItsNodeIsAway_andCatchesUp() {
    VBox box = show(200, 100, VBox::new);
    Label label = call(Label::new);
    run(() -> Bind.to(label.textProperty(), name));
    assertThat(label.getText()).isEqualTo("a");
    run(() -> box.getChildren().add(label));
    run(() -> name.set("b"));
    run(box.getChildren()::clear);
    run(() -> name.set("c"));
    assertThat(label.getText()).isEqualTo("b");
    run(
        () -> {
          box.getChildren().add(label);
          assertThat(label.getText()).isEqualTo("c");
        });
  }

  @Test
  void windowTitle_followsWhileTheWindowShows() {
    Stage stage = (Stage) show(200, 100, VBox::new).getScene().getWindow();
    run(() -> Bind.to(stage.titleProperty(), name));
    run(() -> name.set("b"));
    run(stage::hide);
    run(() -> name.set("c"));
    assertThat(stage.getTitle()).isEqualTo("b");
    run(stage::show);
    assertThat(stage.getTitle()).isEqualTo("c");
  }

  @Test
  void localSubscriptions_areReleasedAndRestored_andLocalStateIsKept() {
    VBox box = show(200, 100, VBox::new);
    Label badge = call(Label::new);
    ObservableInt heard = Heed.observable(0);
    Subscription local =
        call(() -> Fx.whileShown(badge, () -> name.onChange(c -> heard.increment())));
    for (int visit = 1; visit <= 2; visit++) {
      name.update(text -> text + "away");
      run(() -> box.getChildren().add(badge));
      name.update(text -> text + "here");
      run(box.getChildren()::clear);
      assertThat(heard.get()).isEqualTo(visit);
    }
    run(local::close);
    run(() -> box.getChildren().add(badge));
    name.set("closed");
    assertThat(heard.get()).isEqualTo(2);
  }

  @Test
  void viewThatReturns_showsWhatChangedMeanwhile() {
    VBox root = show(400, 900, VBox::new);
    View view = call(View::new);
    run(() -> root.getChildren().add(view));
    Node firstRow = view.rows.getChildren().get(0);
    run(root.getChildren()::clear);
    items.removeAt(1);
    items.at(0).title().set("Changed");
    run(() -> root.getChildren().add(view));
    assertThat(view.rows.getChildren()).hasSize(99).startsWith(firstRow);
    for (String kind : List.of(".list-cell", ".table-cell", ".label")) {
      assertThat(read(() -> List.copyOf(view.lookupAll(kind))))
          .as(kind)
          .anyMatch(node -> "Changed".equals(((Labeled) node).getText()));
    }
  }

  @Test
  void viewOfAClosedWindow_isCollected_whileItsStateLives() {
    WeakReference<View> view = new WeakReference<>(show(400, 900, View::new));
    run(() -> view.get().table.getSortOrder().setAll(view.get().table.getColumns()));
    run(() -> view.get().getScene().getWindow().hide());
    // JavaFX holds on to the last window that it drew.
    show(100, 100, VBox::new);
    assertThat(Headless.isCollected(view)).isTrue();
    assertThat(items.size()).isEqualTo(100);
  }

  @Test
  void viewThatWasNeverShown_isCollected() {
    assertThat(Headless.isCollected(new WeakReference<>(call(View::new)))).isTrue();
  }

  @Test
  void viewWithAnEffectOfItsOwn_isNotCollected() {
    WeakReference<View> view = new WeakReference<>(call(() -> new View().leak()));
    assertThat(Headless.isCollected(view)).isFalse();
  }

  /** Has one of everything, and every lambda leads back to it. */
  private final class View extends VBox {
    final VBox rows = new VBox();
    final TableView<ObservableItem> table = new TableView<>();

    View() {
      Label bound = new Label();
      bound.textProperty().bind(Fx.value(() -> own(name.get())));
      TextField field = new TextField();
      Bind.twoWay(field, name);
      TextField plain = new TextField();
      plain.textProperty().bindBidirectional(Fx.property(name));
      Bind.styleClass(this, () -> own(name.get()));
      Fx.whileShown(this, () -> name.onChange(change -> own(change.value())));
      ListView<ObservableItem> list = new ListView<>();
      list.setCellFactory(Cells.text(item -> () -> own(item.title().get())));
      Items.bind(list, Fx.list(() -> own(items.filter(item -> !item.done()))));
      table.getColumns().add(Items.column("Title", item -> () -> own(item.title().get())));
      Items.bind(table, Fx.rows(items));
      Children.forEach(rows, items, this::row);
      ScrollPane pane = new ScrollPane(rows);
      pane.setPrefHeight(100);
      getChildren().addAll(bound, field, plain, list, table, pane);
      Children.show(this, () -> own(true), () -> row(items.at(5)));
    }

    View leak() {
      Fx.observe(() -> own(name.get()));
      return this;
    }

    private Label row(ObservableItem item) {
      Label label = new Label();
      Bind.to(label.textProperty(), () -> own(item.title().get()));
      return label;
    }

    private <T> T own(T value) {
      return value;
    }
  }
}
