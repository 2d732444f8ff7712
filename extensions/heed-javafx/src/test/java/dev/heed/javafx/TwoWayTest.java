package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.call;
import static dev.heed.javafx.testing.Headless.read;
import static dev.heed.javafx.testing.Headless.run;
import static dev.heed.javafx.testing.Headless.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.javafx.Models.Form;
import dev.heed.javafx.Models.Size;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.converter.DefaultStringConverter;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Headless.class)
class TwoWayTest {
  private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

  private final ObservableForm form = ObservableForm.of(Form.INITIAL);
  private TwoWay binding;

  @Test
  void text_isStoredAtEachKey_andNormalisedOnlyWhenTheFocusLeaves() {
    TextField field = bound(TextField::new, f -> Bind.twoWay(f, form.name()));
    Input.press(KeyCode.END);
    Input.type(" lee ");
    assertThat(form.name().get()).isEqualTo("ANN LEE");
    assertThat(read(() -> field.getText())).isEqualTo("ANN lee ");
    Input.press(KeyCode.TAB);
    assertThat(read(() -> field.getText())).isEqualTo("ANN LEE");
  }

  @Test
  void text_typedInTheMiddle_keepsTheCaret_evenAtEnter() {
    TextField field = bound(TextField::new, f -> Bind.twoWay(f, form.name()));
    run(() -> field.positionCaret(1));
    Input.type("xy");
    assertThat(read(field::getCaretPosition)).isEqualTo(3);
    Input.press(KeyCode.ENTER);
    assertThat(read(() -> field.getText())).isEqualTo("AXYNN");
    assertThat(read(field::getCaretPosition)).isEqualTo(3);
  }

  @Test
  void text_changedFromElsewhere_keepsTheSelectionWithItsText() {
    Observable<String> note = Heed.observable("one two three");
    TextArea area = bound(TextArea::new, a -> Bind.twoWay(a, note));
    run(() -> area.selectRange(4, 7));
    note.set("zero one two three");
    assertThat(read(area::getSelectedText)).isEqualTo("two");
    note.set("zero one two three four");
    assertThat(read(area::getSelectedText)).isEqualTo("two");
  }

  @Test
  void text_clearedByTheActionHandler_isCleared() {
    Observable<String> draft = Heed.observable("");
    TextField field = bound(TextField::new, f -> Bind.twoWay(f, draft));
    run(
        () -> {
          field.setText("x");
          draft.set("");
        });
    assertThat(read(() -> field.getText())).isEmpty();
  }

  @Test
  void refusedText_staysWithItsError_untilItIsCorrected() {
    TextField field = age();
    Input.type("0");
    assertThat(form.age().get()).isEqualTo(30);
    Input.press(KeyCode.TAB);
    assertThat(read(() -> field.getText())).isEqualTo("300");
    assertThat(binding.error().get()).hasMessage("Nobody is that old.");
    assertThat(field.getPseudoClassStates()).contains(INVALID);
    assertThat(field.getTooltip().getText()).isEqualTo("Nobody is that old.");
    Color border = firstColor(field.getBackground().getFills().get(0).getFill().toString());
    assertThat(border.getRed()).isGreaterThan(border.getGreen() * 2);

    Input.click(field);
    Input.press(KeyCode.HOME);
    Input.press(KeyCode.DELETE);
    assertThat(form.age().get()).isZero();
    assertThat(binding.error().isPresent()).isFalse();
    assertThat(field.getPseudoClassStates()).doesNotContain(INVALID);
    assertThat(field.getTooltip()).isNull();
  }

  @Test
  void textThatTheConverterRefuses_isDroppedByEscape() {
    TextField field = age();
    Input.type("x");
    assertThat(binding.error().get()).isInstanceOf(NumberFormatException.class);
    Input.press(KeyCode.ESCAPE);
    assertThat(read(() -> field.getText())).isEqualTo("30");
    assertThat(binding.error().isPresent()).isFalse();
  }

  @Test
  void escape_dropsARefusedText_whileItsTooltipShows() {
    TextField field = age();
    Input.type("x");
    run(() -> field.getTooltip().show(field, 50, 50));
    Input.press(KeyCode.ESCAPE);
    assertThat(read(() -> field.getText())).isEqualTo("30");
  }

  @Test
  void refusedText_givesWayToAChangeOfTheModel() {
    TextField field = age();
    Input.type("x");
    form.age().set(41);
    assertThat(read(() -> field.getText())).isEqualTo("41");
    assertThat(binding.error().isPresent()).isFalse();
  }

  @Test
  void whatTheControlMakesOfAValue_isNotWrittenBack() {
    Observable<String> lines = Heed.observable("a");
    TextField field = bound(TextField::new, f -> Bind.twoWay(f, lines));
    lines.set("a\nb");
    assertThat(read(() -> field.getText())).isEqualTo("ab");
    Input.press(KeyCode.TAB);
    assertThat(lines.get()).isEqualTo("a\nb");
  }

  @Test
  void checkBox_writes_andGoesBackIfRefused() {
    CheckBox box = bound(CheckBox::new, b -> Bind.twoWay(b, form.agreed()));
    Input.click(box);
    assertThat(form.agreed().get()).isTrue();
    form.assign(p -> p.agreed(false).age(9));
    assertThat(read(box::isSelected)).isFalse();
    Input.click(box);
    assertThat(read(box::isSelected)).isFalse();
    assertThat(binding.error().get()).hasMessage("Only adults can agree.");
  }

  @Test
  void toggleButton_writesABoolean() {
    ToggleButton toggle = bound(ToggleButton::new, t -> Bind.twoWay(t, form.agreed()));
    Input.click(toggle);
    assertThat(form.agreed().get()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void toggles_standForChoices_andOneIsAlwaysSelected(boolean grouped) {
    List<ToggleButton> buttons = new ArrayList<>();
    show(
        300,
        100,
        () -> {
          ToggleGroup group = grouped ? new ToggleGroup() : null;
          for (Size size : Size.values()) {
            ToggleButton button = new ToggleButton(size.name());
            button.setToggleGroup(group);
            Bind.twoWay(button, form.size(), size);
            buttons.add(button);
          }
          return new HBox(buttons.toArray(Node[]::new));
        });
    for (int clicked : new int[] {1, 1, 2}) {
      Input.click(buttons.get(clicked));
      assertThat(form.size().get()).isEqualTo(Size.LARGE);
      assertThat(buttons).extracting(Toggle::isSelected).containsExactly(false, true, false);
    }
    run(() -> form.size().set(Size.SMALL));
    assertThat(buttons).extracting(Toggle::isSelected).containsExactly(true, false, false);
  }

  @Test
  void slider_draggedPastWhatTheModelAllows_showsWhatWasStored() {
    Slider slider = bound(() -> new Slider(0, 100, 0), s -> Bind.twoWay(s, form.volume()));
    Input.drag(read(() -> slider.lookup(".thumb")), 350, 0);
    assertThat(form.volume().get()).isEqualTo(80);
    assertThat(read(slider::getValue)).isEqualTo(80);
  }

  @Test
  void slider_ofAnInt_rounds_andItsRangeDoesNotClampTheModel() {
    Slider slider = bound(() -> new Slider(0, 100, 0), s -> Bind.twoWay(s, form.age()));
    run(() -> slider.setValue(41.6));
    assertThat(form.age().get()).isEqualTo(42);
    form.age().set(120);
    assertThat(read(slider::getValue)).isEqualTo(100);
    assertThat(form.age().get()).isEqualTo(120);
  }

  @Test
  void spinner_stopsWhereTheModelDoes_afterOneCommit() {
    Spinner<Integer> spinner =
        bound(() -> new Spinner<>(0, 9, 0), s -> Bind.twoWay(s, form.guests()));
    List<Integer> commits = new ArrayList<>();
    form.guests().onChange(change -> commits.add(change.value()));
    Input.press(KeyCode.UP);
    Input.press(KeyCode.UP);
    assertThat(read(spinner::getValue)).isEqualTo(3);
    assertThat(commits).containsExactly(3);
  }

  @Test
  void editableSpinner_thatIsOnlyPassedThrough_neitherClampsNorRoundsTheModel() {
    for (double stored : new double[] {867, 1.23456}) {
      var amount = Heed.observable(stored);
      Spinner<Double> spinner =
          bound(() -> editable(new Spinner<Double>(0.0, 500.0, 0.0)), s -> Bind.twoWay(s, amount));
      Input.press(KeyCode.ENTER);
      run(() -> spinner.getParent().requestFocus());
      assertThat(amount.get()).isEqualTo(stored);
    }
  }

  @Test
  void editableSpinner_storesOnlyWhatIsInItsRange() {
    Spinner<Integer> spinner = ageSpinner();
    List<Integer> commits = new ArrayList<>();
    form.age().onChange(change -> commits.add(change.value()));
    enter(spinner, "120");
    assertThat(commits).containsExactly(99);
  }

  @Test
  void editableSpinner_refusesWhatIsNoNumber_andGoesBack() {
    Spinner<Integer> spinner = ageSpinner();
    enter(spinner, "x");
    assertThat(binding.message().get()).isEqualTo("This is not a valid whole number.");
    assertThat(read(() -> spinner.getEditor().getText())).isEqualTo("30");
    enter(spinner, "31");
    assertThat(form.age().get()).isEqualTo(31);
    assertThat(binding.message().get()).isEmpty();
  }

  @Test
  void message_speaksToTheUser() {
    TextField field = age();
    assertThat(binding.message().get()).isEmpty();
    Map.of(
            "", "A value is required.",
            "1.5", "This is not a valid whole number.",
            "200", "Nobody is that old.")
        .forEach(
            (text, message) -> {
              run(() -> field.setText(text));
              assertThat(binding.message().get()).isEqualTo(message);
              assertThat(field.getTooltip().getText()).isEqualTo(message);
            });
  }

  @Test
  void refusedText_staysWithItsRow_whenALinkTurnsToAnEqualValue() {
    var items = Models.items(2);
    var selected = Heed.observable(0L);
    ObservableItem item = ObservableItem.wrap(Heed.linkTo(() -> items.byKey(selected.get())));
    items.forEach(row -> row.title().set("7"));
    var digits =
        new DefaultStringConverter() {
          @Override
          public String fromString(String text) {
            return Integer.valueOf(text).toString();
          }
        };
    TextField field = bound(TextField::new, f -> Bind.twoWay(f, item.title(), digits));
    run(() -> field.setText("x"));
    item.done().toggle();
    assertThat(read(() -> field.getText())).isEqualTo("x");
    selected.set(1L);
    assertThat(read(() -> field.getText())).isEqualTo("7");
    assertThat(binding.error().isPresent()).isFalse();
  }

  @Test
  void comboBox_writes_andGoesBackIfRefused() {
    ComboBox<Size> box =
        bound(
            () -> new ComboBox<>(FXCollections.observableArrayList(Size.values())),
            b -> Bind.twoWay(b, form.size()));
    Input.press(KeyCode.DOWN);
    Input.press(KeyCode.DOWN);
    assertThat(form.size().get()).isEqualTo(Size.LARGE);
    assertThat(read(box.getSelectionModel()::getSelectedIndex)).isEqualTo(1);
    assertThat(binding.error().get()).hasMessage("That size is sold out.");
  }

  @Test
  void choiceBox_followsAndWrites() {
    ChoiceBox<Size> box =
        bound(
            () -> new ChoiceBox<>(FXCollections.observableArrayList(Size.values())),
            b -> Bind.twoWay(b, form.size()));
    assertThat(read(box::getValue)).isEqualTo(Size.SMALL);
    run(() -> box.getSelectionModel().selectNext());
    assertThat(form.size().get()).isEqualTo(Size.LARGE);
  }

  @Test
  void datePicker_writesATypedDate_andGoesBackIfRefused() {
    DatePicker picker = bound(DatePicker::new, p -> Bind.twoWay(p, form.day()));
    LocalDate good = LocalDate.of(2031, 2, 3);
    for (LocalDate day : List.of(good, LocalDate.of(2020, 2, 3))) {
      run(picker.getEditor()::clear);
      Input.type(picker.getConverter().toString(day));
      Input.press(KeyCode.ENTER);
      assertThat(form.day().get()).isEqualTo(good);
      assertThat(read(() -> picker.getEditor().getText()))
          .isEqualTo(picker.getConverter().toString(good));
    }
  }

  @Test
  void colorPicker_goesThroughConverters() {
    Observable<String> accent = Heed.observable("#ff0000");
    ColorPicker picker =
        bound(
            ColorPicker::new,
            p -> Bind.twoWay(p.valueProperty(), accent, Color::web, Color::toString));
    assertThat(read(picker::getValue)).isEqualTo(Color.RED);
    run(() -> picker.setValue(Color.BLUE));
    assertThat(accent.get()).isEqualTo("0x0000ffff");
  }

  @Test
  void closedBinding_goesNeitherWay() {
    TextField field = bound(TextField::new, f -> Bind.twoWay(f, form.name()));
    run(binding::close);
    run(() -> field.setText("typed"));
    assertThat(form.name().get()).isEqualTo("ANN");
    form.name().set("BOB");
    assertThat(read(() -> field.getText())).isEqualTo("typed");
  }

  private static Color firstColor(String paint) {
    int at = paint.indexOf("0x");
    return Color.web(paint.substring(at, at + 10));
  }

  private static <T> Spinner<T> editable(Spinner<T> spinner) {
    spinner.setEditable(true);
    return spinner;
  }

  private static void enter(Spinner<?> spinner, String text) {
    run(spinner.getEditor()::clear);
    Input.type(text);
    Input.press(KeyCode.ENTER);
  }

  private Spinner<Integer> ageSpinner() {
    return bound(() -> editable(new Spinner<Integer>(0, 99, 0)), s -> Bind.twoWay(s, form.age()));
  }

  private TextField age() {
    TextField field =
        bound(TextField::new, f -> Bind.twoWay(f, form.age(), new IntegerStringConverter()));
    Input.press(KeyCode.END);
    return field;
  }

  /** Shows a focused control, with another after it for Tab to go to. */
  private <C extends Control> C bound(Supplier<C> make, Function<C, TwoWay> bind) {
    C control = call(make::get);
    run(() -> binding = bind.apply(control));
    show(300, 300, () -> new VBox(control, new Button("Other")));
    run(control::requestFocus);
    return control;
  }
}
