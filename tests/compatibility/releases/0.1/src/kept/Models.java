package kept;

import dev.heed.ReadonlyObservable;
import dev.heed.annotation.Derived;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** One model of each sort, so that the wrappers use all that generated code can. */
@NullMarked
public final class Models {
  private Models() {}

  public enum Theme {
    LIGHT,
    DARK
  }

  @Observable(name = "ObservableTodo")
  public record Todo(@Key long id, String title, boolean done) {
    @Derived
    public String label() {
      return (done ? "[x] " : "[ ] ") + title;
    }

    @Derived
    public List<String> words() {
      return List.of(title.split(" "));
    }
  }

  @Observable(name = "ObservableShape")
  public sealed interface Shape {
    @Key
    int id();
  }

  public record Circle(int id, double radius) implements Shape {}

  public record Square(int id, double side) implements Shape {}

  @Observable(name = "ObservableLeaves")
  public record Leaves(
      UUID uuid, Instant at, LocalDate day, BigDecimal price, char mark, float ratio, long big) {}

  @Observable(name = "ObservableApp")
  public record App(
      Theme theme,
      int fontSize,
      List<Todo> todos,
      List<Shape> shapes,
      Map<String, Integer> cart,
      Set<String> tags,
      Optional<Todo> pinned,
      @Nullable String note,
      Leaves leaves) {}

  @Observable(name = "ObservableBox")
  public record Box<T>(T content, Todo[] rows, int[] counts, List<? extends Number> numbers) {}

  @Observable(name = "ObservableMoney")
  public static final class Money {
    private final long cents;

    public Money(long cents) {
      this.cents = cents;
    }

    public long getCents() {
      return cents;
    }
  }

  @Observable(name = "ObservableBean")
  public static class Bean {
    private String name = "";
    private List<String> lines = List.of();

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public List<String> getLines() {
      return lines;
    }

    public void setLines(List<String> lines) {
      this.lines = lines;
    }

    @Derived
    public Bean itself() {
      return this;
    }
  }

  @Observable(name = "ObservablePanel")
  public record Panel(
      ObservableTodo todo,
      List<ReadonlyObservable<Integer>> list,
      Set<ReadonlyObservable<Integer>> set,
      Map<String, ReadonlyObservable<Integer>> map,
      Optional<ReadonlyObservable<Integer>> optional,
      ObservableTodo[] array) {}
}
