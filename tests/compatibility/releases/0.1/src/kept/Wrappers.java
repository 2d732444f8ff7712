package kept;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import kept.Models.Bean;
import kept.Models.Box;
import kept.Models.Money;
import kept.Models.Panel;
import kept.Models.Square;
import kept.Models.Theme;
import kept.Models.Todo;

/** Reads and writes through each sort of wrapper. */
final class Wrappers {
  private Wrappers() {}

  static void use(Consumer<Object> out) {
    ObservableApp app = ObservableApp.of(Program.APP);
    app.onChange(change -> out.accept(change.edits()));
    Heed.observe(() -> out.accept(app.todos().byKey(1L).label().get()));
    app.todos().byKey(1L).done().toggle();
    app.assign(p -> p.theme(Theme.LIGHT).fontSize(20));
    app.shapes().byKey(1).asCircle().radius().increment();
    app.shapes().byKey(1).set(new Square(1, 3));
    app.cart().at("tea").increment();
    app.tags().toggle("home");
    app.pinned().value().title().set("pinned");
    app.note().set("a note");
    out.accept(app.leaves().big().getAsLong());
    out.accept(app.asReadonly().todos().at(0).id().get());
    out.accept(ObservableTodo.view(app.select(it -> it.todos().get(0))).words().get());
    try {
      app.theme().set(null);
    } catch (NullPointerException refused) {
      out.accept("null is refused");
    }

    Todo todo = new Todo(5, "tea", false);
    var box = ObservableBox.of(new Box<>(todo, new Todo[] {todo}, new int[] {1}, List.of(2)));
    ObservableTodo.wrap(box.content()).done().toggle();
    box.rows().byKey(5L).title().set("coffee");
    out.accept(box.content().get() + " " + box.rows().get() + " " + box.numbers().get());

    var money = ObservableMoney.of(new Money(1));
    money.cents().increment(2);
    var bean = ObservableBean.of(new Bean());
    bean.lines().add("first");
    bean.assign(p -> p.name("bean"));
    out.accept(money.get().getCents() + " " + bean.get().getName() + " " + bean.get().getLines());
    out.accept(bean.itself().get().getName());

    ReadonlyObservable<Integer> one = Heed.observable(1);
    var live = ObservableTodo.of(todo);
    var rows = new ObservableTodo[] {live};
    var panel = new Panel(live, List.of(one), Set.of(one), Map.of("a", one), Optional.of(one), rows);
    var plain = ObservablePanel.of(panel).toPlain();
    out.accept(List.of(plain.todo(), plain.list(), plain.set(), plain.map(), plain.optional()));
    out.accept(plain.array()[0]);
  }
}
