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
import dev.heed.ObservableType;
import dev.heed.Subscription;
import dev.heed.javafx.Models.Item;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class ChildrenTest {
  private final ObservableKeyedArray<Long, Item, ObservableItem> items = Models.items(3);
  private final ObservableInt count = Heed.observable(0);
  private final AtomicInteger builds = new AtomicInteger();
  private VBox box;

  @BeforeEach
  void open() {
    box = show(300, 400, VBox::new);
  }

  @Test
  void show_keepsItsNodeWhileTheConditionHolds() {
    run(() -> Children.show(box, () -> count.get() > 0, () -> label("some"), () -> label("none")));
    assertThat(texts()).containsExactly("none");
    run(count::increment);
    run(count::increment);
    assertThat(texts()).containsExactly("some");
    assertThat(builds).hasValue(2);
  }

  @Test
  void switchOn_replacesItsNode_andClosesWhatBuildingItMade() {
    List<Integer> closed = new ArrayList<>();
    Function<Integer, Node> page =
        key -> {
          Heed.onCleanUp(() -> closed.add(key));
          return label("page " + key);
        };
    run(() -> Children.switchOn(box, () -> count.get() < 20 ? count.get() / 10 : null, page));
    run(() -> count.set(5));
    run(() -> count.set(15));
    assertThat(texts()).containsExactly("page 1");
    run(() -> count.set(25));
    assertThat(texts()).isEmpty();
    assertThat(closed).containsExactly(0, 1);
  }

  @Test
  void bindingsOfABranchThatIsGoing_doNotRun() {
    Observable<String> user = Heed.observable("ann");
    List<String> seen = new ArrayList<>();
    Supplier<Node> greeting =
        () -> {
          Fx.observe(() -> seen.add(count.get() + " " + user.get()));
          return label("hello");
        };
    run(() -> Children.show(box, user::isPresent, greeting));
    // The first write queues the binding ahead of the branch.
    run(
        () -> {
          count.increment();
          user.set(null);
        });
    assertThat(seen).containsExactly("0 ann");
    assertThat(texts()).isEmpty();
  }

  @Test
  void forEach_keepsNodesInTheScene_withTheirFocus_throughMovesInsertsAndRemovals() {
    run(() -> Children.forEach(box, items, this::field));
    TextField second = (TextField) box.getChildren().get(1);
    List<Scene> scenes = new ArrayList<>();
    run(() -> second.sceneProperty().addListener((source, before, now) -> scenes.add(now)));
    Input.click(second);
    run(() -> items.set(List.of(Item.of(7), Item.of(2), Item.of(1))));
    Input.type("!");
    assertThat(texts()).containsExactly("Item 7", "Item 2", "Item 1!");
    assertThat(items.byKey(1L).title().get()).isEqualTo("Item 1!");
    assertThat(scenes).isEmpty();
    assertThat(builds).hasValue(4);
  }

  @Test
  void forEach_followsRandomEdits() {
    Random random = new Random(5);
    run(
        () -> {
          Children.forEach(box, items, this::field);
          for (int step = 0; step < 200; step++) {
            RandomEdits.apply(items, random);
            Fx.flush();
            assertThat(box.getChildren().stream().map(ChildrenTest::text).toList())
                .isEqualTo(items.get().stream().map(Item::title).toList());
          }
        });
  }

  @Test
  void forEachOf_followsTheKeysOfAMap_andAnEntryThatGoesFailsNothing() {
    var stock = Heed.map(Map.of("tea", 1), ObservableType.INT);
    Function<String, Node> line =
        name -> {
          Label label = label("");
          Bind.to(label.textProperty(), () -> name + stock.at(name).getAsInt());
          return label;
        };
    run(() -> Children.forEachOf(box, stock::keys, line));
    run(
        () -> {
          stock.at("tea").increment();
          stock.remove("tea");
          stock.put("milk", 2);
        });
    assertThat(texts()).containsExactly("milk2");
  }

  @Test
  void runs_keepTheirPlacesAmongOtherChildren() {
    items.clear();
    Subscription rows =
        call(
            () -> {
              box.getChildren().add(label("head"));
              Subscription made = Children.forEach(box, items, this::field);
              Children.show(box, () -> count.get() > 0, () -> label("note"));
              box.getChildren().add(label("foot"));
              return made;
            });
    run(count::increment);
    run(() -> items.add(Item.of(1)));
    assertThat(texts()).containsExactly("head", "Item 1", "note", "foot");
    run(() -> count.set(0));
    run(count::increment);
    assertThat(texts()).containsExactly("head", "Item 1", "note", "foot");
    run(rows::close);
    assertThat(texts()).containsExactly("head", "note", "foot");
  }

  @Test
  void nodeThatCannotBeBuilt_isReported_andTheOthersStayRight() {
    run(() -> Children.forEach(box, items, item -> label("" + 6 / item.id().peek())));
    assertThat(Headless.takeErrors()).singleElement().isInstanceOf(ArithmeticException.class);
    run(() -> items.move(1, 2));
    assertThat(texts()).containsExactly("3", "6");
  }

  @Test
  void whatBuildingReads_isNotTracked() {
    AtomicInteger runs = new AtomicInteger();
    run(() -> Children.show(box, () -> runs.incrementAndGet() > 0, () -> label("n" + count.get())));
    run(count::increment);
    assertThat(runs).hasValue(1);
  }

  private Label label(String text) {
    builds.incrementAndGet();
    return new Label(text);
  }

  private TextField field(ObservableItem item) {
    builds.incrementAndGet();
    TextField field = new TextField();
    Bind.twoWay(field, item.title());
    return field;
  }

  private List<String> texts() {
    return read(() -> box.getChildren().stream().map(ChildrenTest::text).toList());
  }

  private static String text(Node node) {
    return node instanceof Label label ? label.getText() : ((TextField) node).getText();
  }
}
