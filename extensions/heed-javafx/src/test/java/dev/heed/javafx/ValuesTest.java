package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.call;
import static dev.heed.javafx.testing.Headless.read;
import static dev.heed.javafx.testing.Headless.run;
import static dev.heed.javafx.testing.Headless.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.javafx.Models.Form;
import dev.heed.javafx.testing.Headless;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class ValuesTest {
  private final ObservableInt count = Heed.observable(0);
  private final ObservableForm form = ObservableForm.of(Form.INITIAL);

  @Test
  void value_tellsListenersOnTheJavaFxThread_onceForABurst() {
    List<String> heard = new ArrayList<>();
    run(
        () ->
            Fx.value(count)
                .addListener(
                    (source, before, now) ->
                        heard.add(before + ">" + now + " " + Platform.isFxApplicationThread())));
    System.gc();
    run(() -> CompletableFuture.runAsync(() -> List.of(1, 2, 3).forEach(count::set)).join());
    assertThat(heard).containsExactly("0>3 true");
  }

  @Test
  void value_followsTheStateOnlyWhileItHasListeners() {
    AtomicInteger runs = new AtomicInteger();
    ObservableValue<Integer> value = Fx.value(() -> runs.incrementAndGet() * 0 + count.get());
    ChangeListener<Integer> listener = (source, before, now) -> {};
    run(() -> value.addListener(listener));
    run(() -> value.removeListener(listener));
    run(count::increment);
    assertThat(runs).hasValue(1);
    assertThat(read(value::getValue)).isEqualTo(1);
  }

  @Test
  void value_worksWithBindAndMap() {
    Label label = call(Label::new);
    run(() -> label.textProperty().bind(Fx.value(count).map(n -> "n=" + n)));
    System.gc();
    count.set(4);
    assertThat(read(label::getText)).isEqualTo("n=4");
  }

  @Test
  void property_boundBidirectionally_showsWhatWasStored() {
    TextField field = call(TextField::new);
    run(() -> field.textProperty().bindBidirectional(Fx.property(form.name())));
    System.gc();
    run(() -> field.setText("bob"));
    assertThat(form.name().get()).isEqualTo("BOB");
    assertThat(read(() -> field.getText())).isEqualTo("BOB");

    run(() -> field.setText("BOB  "));
    assertThat(read(() -> field.getText())).isEqualTo("BOB");
  }

  @Test
  void property_canBeBoundToAJavaFxValue() {
    SimpleStringProperty source = new SimpleStringProperty("a");
    Property<String> name = Fx.property(form.name());
    run(() -> name.bind(source));
    run(() -> source.set("b"));
    assertThat(form.name().get()).isEqualTo("B");
    assertThatThrownBy(() -> name.setValue("c")).hasMessageContaining("Unbind it first");

    run(name::unbind);
    run(() -> source.set("d"));
    assertThat(form.name().get()).isEqualTo("B");
  }

  @Test
  void observable_followsAJavaFxValue_untilItsScopeCloses() {
    SimpleIntegerProperty width = new SimpleIntegerProperty(1);
    Scope scope = Scope.create();
    ReadonlyObservable<Number> copy = call(() -> scope.call(() -> Fx.observable(width.add(10))));
    List<Number> heard = new ArrayList<>();
    copy.onChange(change -> heard.add(change.value()));
    System.gc();
    run(() -> width.set(2));
    run(scope::close);
    run(() -> width.set(3));
    assertThat(heard).containsExactly(12);
  }

  @Test
  void writable_setsThePropertyFromAnyThread_andTakesWhatItClampsTo() {
    Slider slider = call(() -> new Slider(0, 10, 1));
    Observable<Number> value = call(() -> Fx.writable(slider.valueProperty()));
    value.set(4.0);
    assertThat(read(slider::getValue)).isEqualTo(4.0);
    for (int i = 0; i < 2; i++) {
      value.set(99.0);
      assertThat(read(value::get)).isEqualTo(10.0);
    }
    run(() -> slider.setValue(2));
    assertThat(value.get()).isEqualTo(2.0);
  }

  @Test
  void writable_writeThatUndoesAChangeOfTheControl_reachesIt() {
    Slider slider = call(() -> new Slider(0, 10, 1));
    Observable<Number> value = call(() -> Fx.writable(slider.valueProperty()));
    run(
        () -> {
          slider.setValue(2);
          value.set(1.0);
        });
    assertThat(read(slider::getValue)).isEqualTo(1.0);
  }

  @Test
  void javaFxValue_setInABatchThatRollsBack_isStillFollowed() {
    var text = new SimpleStringProperty("old");
    ReadonlyObservable<String> seen = call(() -> Fx.observable(text));
    Observable<String> writable = call(() -> Fx.writable(text));
    Runnable failing =
        () -> {
          text.set("new");
          assertThat(seen.get()).isEqualTo("new");
          throw new ArithmeticException();
        };
    assertThatThrownBy(() -> run(() -> Heed.batch(failing)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(read(text::get)).isEqualTo("new");
    assertThat(seen.get()).isEqualTo("new");
    assertThat(writable.get()).isEqualTo("new");
  }

  @Test
  void writable_writtenAfterItsPropertyInOneBatch_wins() {
    var text = new SimpleStringProperty("old");
    Observable<String> writable = call(() -> Fx.writable(text));
    Runnable both =
        () -> {
          text.set("first");
          writable.set("second");
        };
    run(() -> Heed.batch(both));
    assertThat(read(text::get)).isEqualTo("second");
  }

  @Test
  void flush_updatesControlsAtOnce() {
    Label label = show(200, 100, Label::new);
    run(
        () -> {
          Bind.to(label.textProperty(), () -> "n=" + count.get());
          count.increment();
          assertThat(label.getText()).isEqualTo("n=0");
          Fx.flush();
          assertThat(label.getText()).isEqualTo("n=1");
        });
  }

  @Test
  void classes_comeAndGo_andLeaveOthersAlone() {
    Label label = show(200, 100, Label::new);
    Scope scope =
        call(
            () ->
                Scope.of(
                    () -> {
                      Bind.styleClass(label, "some", () -> count.get() > 0);
                      Bind.styleClass(label, () -> "n" + count.get());
                      Bind.pseudoClass(label, "odd", () -> count.get() % 2 == 1);
                    }));
    PseudoClass odd = PseudoClass.getPseudoClass("odd");
    assertThat(label.getStyleClass()).containsExactly("root", "label", "n0");
    run(count::increment);
    assertThat(label.getStyleClass()).containsExactly("root", "label", "some", "n1");
    assertThat(label.getPseudoClassStates()).contains(odd);
    run(scope::close);
    assertThat(label.getStyleClass()).containsExactly("root", "label");
    assertThat(label.getPseudoClassStates()).doesNotContain(odd);
  }

  @Test
  void whatAPropertysListenerReads_isNotTrackedByTheBinding() {
    Label label = show(200, 100, Label::new);
    AtomicInteger runs = new AtomicInteger();
    run(() -> label.textProperty().addListener(text -> count.get()));
    run(() -> Bind.to(label.textProperty(), () -> form.name().get() + runs.incrementAndGet()));
    run(count::increment);
    assertThat(runs).hasValue(1);
  }

  @Test
  void lambdaThatThrows_isReported_andRunsAgain() {
    Label label = show(200, 100, Label::new);
    run(() -> Bind.to(label.textProperty(), () -> "" + 6 / count.get()));
    assertThat(Headless.takeErrors()).singleElement().isInstanceOf(ArithmeticException.class);
    count.set(2);
    assertThat(read(label::getText)).isEqualTo("3");
  }

  @Test
  void bindingOffTheJavaFxThread_isRefused() {
    Label label = call(Label::new);
    assertThatThrownBy(() -> Bind.to(label.textProperty(), form.name()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("Platform.runLater");
  }

  @Test
  void manyWriters_touchTheControlOnlyOnTheJavaFxThread_andItEndsOnTheLastValue() {
    Label label = show(200, 100, Label::new);
    Set<Boolean> onThread = Collections.synchronizedSet(new HashSet<>());
    run(
        () -> {
          label
              .textProperty()
              .addListener((s, a, b) -> onThread.add(Platform.isFxApplicationThread()));
          Bind.to(label.textProperty(), () -> "n=" + count.get());
        });
    Runnable writer = () -> IntStream.range(0, 5000).forEach(i -> count.increment());
    Executor threads = task -> new Thread(task).start();
    Stream.generate(() -> CompletableFuture.runAsync(writer, threads))
        .limit(4)
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(read(label::getText)).isEqualTo("n=20000");
    assertThat(onThread).containsExactly(true);
  }
}
