package dev.heed.samples.quickstart;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.samples.quickstart.Settings.Theme;
import java.util.List;

/** Changes a to-do list, and prints who hears of it. */
public final class Quickstart {
  private Quickstart() {}

  public static void main(String[] args) {
    ObservableApp app =
        ObservableApp.of(
            new App(new Settings(Theme.LIGHT, 14), List.of(new Todo(1, "Buy milk", false))));

    ReadonlyObservable<Long> open =
        Heed.computed(() -> app.todos().get().stream().filter(todo -> !todo.done()).count());

    Heed.observe(() -> System.out.println("  open: " + open.get()));
    app.todos().onChange(change -> System.out.println("  todos: " + change.edits()));
    app.settings().theme().onChange(change -> System.out.println("  theme: " + change.value()));

    System.out.println("Add a to-do");
    app.todos().add(new Todo(2, "Call the plumber", false));

    System.out.println("Tick one off");
    app.todos().byKey(1L).done().toggle();

    System.out.println("Rename one: the count stays quiet");
    app.todos().byKey(2L).title().set("Fix the tap");

    System.out.println("Enlarge the font: nobody listens to that");
    app.settings().fontSize().increment(2);

    System.out.println("Change two settings at once");
    app.settings().assign(settings -> settings.theme(Theme.DARK).fontSize(18));

    System.out.println("A batch that fails: nobody hears, and nothing changes");
    try {
      Heed.batch(
          () -> {
            app.todos().removeKey(1L);
            app.todos().byKey(2L).title().set(" ");
          });
    } catch (IllegalArgumentException refused) {
      System.out.println("  refused: " + refused.getMessage());
    }
    System.out.println("  still " + app.todos().size() + " to-dos");
  }
}
