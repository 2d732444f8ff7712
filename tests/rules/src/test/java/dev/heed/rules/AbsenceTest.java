package dev.heed.rules;

import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.todo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.annotation.Observable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 4: null parents, missing keys, indexes past the end, and where null is refused. */
class AbsenceTest {
  @Observable
  record Unmarked(String text, Integer count, Boolean flag, int number) {}

  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableApp app = newApp();

  @Test
  void absentPlaces_readAsNull() {
    List<ReadonlyObservable<?>> absent =
        List.of(
            app.user().name(),
            app.user().settings().fontSize(),
            app.guest().value().age(),
            app.todos().byKey(9L).done(),
            app.todos().at(3),
            app.todos().at(-1),
            app.notes().at(3),
            app.notes().at(-1),
            app.cart().at("egg"));
    assertThat(absent)
        .allSatisfy(
            place -> {
              assertThat(place.get()).isNull();
              assertThat(place.peek()).isNull();
              assertThat(place.isPresent()).isFalse();
            });
    assertThat(app.user().name().orElse("nobody")).isEqualTo("nobody");
    assertThat(app.guest().isPresent()).isFalse();
  }

  @Test
  void firstMistakes_getTheirOwnRemedy() {
    assertThatIllegalStateException()
        .isThrownBy(() -> app.todos().byKey(9L).delete())
        .withMessageEndingWith("todos[9] is missing. Use removeKey() if it may be.");
    assertThatIllegalStateException()
        .isThrownBy(() -> app.notes().at(9).delete())
        .withMessageEndingWith("remove several with removeIf().");
    assertThatNullPointerException()
        .isThrownBy(() -> app.guest().set(null))
        .withMessageEndingWith("Give it Optional.empty(), or call delete().");
    assertThatThrownBy(() -> app.notes().get().add("x"))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("on its observable");
  }

  @Test
  void writeThere_namesThePathAndTheRemedy() {
    App before = app.get();
    assertThatIllegalStateException()
        .isThrownBy(() -> app.user().name().set("Ann"))
        .withMessage("Cannot set user.name: user is null. Set user first.");
    assertThatIllegalStateException()
        .isThrownBy(() -> app.user().assign(p -> p.age(1)))
        .withMessageContainingAll("user is null", "Set user");
    assertThatIllegalStateException()
        .isThrownBy(() -> app.todos().byKey(9L).done().toggle())
        .withMessageContainingAll("todos[9].done", "Add that row");
    assertThatIllegalStateException()
        .isThrownBy(() -> app.todos().byKey(9L).set(todo(9)))
        .withMessageContainingAll("todos[9]");
    assertThatIllegalStateException()
        .isThrownBy(() -> app.todos().at(3).set(todo(9)))
        .withMessageContainingAll("todos[", "3", "Add");
    assertThatIllegalStateException()
        .isThrownBy(() -> app.notes().at(3).set("d"))
        .withMessageContainingAll("notes[3]", "Add a row");
    assertThatIllegalStateException()
        .isThrownBy(() -> app.guest().value().age().set(1))
        .withMessageContainingAll("guest.age", "empty", "value()");
    assertThat(app.get()).isSameAs(before);
  }

  @Test
  void settingAMissingEntryOrContent_createsIt() {
    User ann = new User("Ann", 30, new Settings("dark", 9));
    app.cart().at("egg").set(6);
    app.guest().value().set(ann);
    assertThat(app.cart().get()).containsEntry("egg", 6);
    assertThat(app.guest().get()).contains(ann);
  }

  @Test
  void null_isRefusedForAPrimitiveOrANonNullComponent() {
    App before = app.get();
    assertThatNullPointerException()
        .isThrownBy(() -> app.settings().fontSize().set(null))
        .withMessageContainingAll("settings.fontSize", "primitive");
    assertThatNullPointerException()
        .isThrownBy(() -> app.settings().theme().set(null))
        .withMessageContainingAll("settings.theme", "@Nullable");
    assertThatNullPointerException()
        .isThrownBy(() -> app.settings().theme().update(old -> null))
        .withMessageContainingAll("settings.theme");
    assertThatNullPointerException()
        .isThrownBy(() -> app.settings().assign(p -> p.theme(null)))
        .withMessageContainingAll("settings.theme");
    assertThatNullPointerException()
        .isThrownBy(() -> app.settings().set(new Settings(null, 1)))
        .withMessageContainingAll("settings.theme");
    assertThatNullPointerException()
        .isThrownBy(() -> app.todos().add(new Todo(4, null, false)))
        .withMessageContainingAll("todos[4].title");
    assertThatNullPointerException()
        .isThrownBy(() -> app.todos().add(null))
        .withMessageContainingAll("todos");
    assertThatNullPointerException()
        .isThrownBy(() -> ObservableSettings.of(new Settings(null, 1)))
        .withMessageContainingAll("theme");
    assertThat(app.get()).isSameAs(before);
  }

  @Test
  void unmarkedCode_takesNullExceptForAPrimitive() {
    var model = ObservableAbsenceTest_Unmarked.of(new Unmarked("a", 1, true, 1));
    model.text().set(null);
    model.count().delete();
    assertThatNullPointerException().isThrownBy(() -> model.number().set(null));
    assertThatIllegalStateException().isThrownBy(model.number()::delete);
    assertThat(model.get()).isEqualTo(new Unmarked(null, null, true, 1));
  }

  @Test
  void deleteOfARequiredValue_isRefused() {
    assertThatIllegalStateException()
        .isThrownBy(app.settings().theme()::delete)
        .withMessageContainingAll("settings.theme", "@Nullable");
    assertThatIllegalStateException()
        .isThrownBy(app.todos()::delete)
        .withMessageContainingAll("todos");
  }

  @Test
  void deleteOfAMissingRowThrows_butOfAMissingEntryDoesNothing() {
    App before = app.get();
    assertThatIllegalStateException()
        .isThrownBy(app.todos().byKey(9L)::delete)
        .withMessageContainingAll("todos[9]");
    assertThatIllegalStateException()
        .isThrownBy(app.notes().at(9)::delete)
        .withMessageContainingAll("notes[9]");
    app.cart().at("egg").delete();
    assertThat(app.get()).isSameAs(before);
  }

  @Test
  void primitiveReadOfNothing_isRefused_evenAfterItWasCached() {
    ObservableInt age = app.user().age();
    app.user().set(new User("Ann", 30, new Settings("dark", 9)));
    assertThat(age.getAsInt() + age.getAsInt() + age.getAsInt()).isEqualTo(90);
    app.user().delete();
    assertThatIllegalStateException()
        .isThrownBy(age::getAsInt)
        .withMessageContainingAll("user.age", "orElse");
    assertThatIllegalStateException()
        .isThrownBy(app.todos().byKey(9L).done()::getAsBoolean)
        .withMessageContainingAll("todos[9].done");
  }

  @Test
  void incrementAndToggle_takeNothingAsZeroOrFalse() {
    var model = ObservableAbsenceTest_Unmarked.of(new Unmarked("a", null, null, 1));
    model.count().increment(4);
    model.flag().toggle();
    app.cart().at("egg").increment();
    assertThat(model.get()).isEqualTo(new Unmarked("a", 4, true, 1));
    assertThat(app.cart().at("egg").get()).isEqualTo(1);
  }

  @Test
  void rootOfAModel_takesNoNull() {
    assertThatNullPointerException().isThrownBy(() -> ObservableApp.of(null));
    assertThatNullPointerException().isThrownBy(() -> app.set(null)).withMessageContaining("App");
    assertThatIllegalStateException().isThrownBy(app::delete).withMessageContaining("App");
  }
}
