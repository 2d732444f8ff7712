package sealed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.heed.annotation.Derived;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.List;

public class Variants {
  @Observable sealed interface Shape {
    @Key int id();

    @Derived default String label() {
      return "#" + id();
    }
  }

  record Circle(int id, double radius) implements Shape {}

  sealed interface Polygon extends Shape {}

  @Observable(name = "LiveSquare") record Square(int id, int side) implements Polygon {}

  enum Dot implements Shape {
    ONE;

    @Override public int id() {
      return 0;
    }
  }

  @Observable record Canvas(List<Shape> shapes, Circle favourite) {}

  @Observable sealed interface Result<T extends Comparable<T>> {}

  record Ok<V extends Comparable<V>>(V value) implements Result<V> {}

  record Count(int n) implements Result<Integer> {}

  record Narrow<N extends Number & Comparable<N>>(N n) implements Result<N> {}

  record Extra<V extends Comparable<V>, X>(X extra) implements Result<V> {}

  @Observable sealed interface Event {}

  @Observable abstract static sealed class Command {}

  static final class Move extends Command {
    final int steps;

    Move(int steps) {
      this.steps = steps;
    }
  }

  static final class Halt extends Command {
    static final Halt INSTANCE = new Halt();

    private Halt() {}
  }

  non-sealed interface Custom extends Event {}

  record Readonly() implements Event {}

  @Observable sealed interface Logged {}

  record Both(int n) implements Event, Logged {}

  static class Door {
    record Open() implements Event {}
  }

  static class Window {
    record Open() implements Event {}
  }

  static ObservableVariants_Canvas canvas() {
    return ObservableVariants_Canvas.of(new Canvas(List.of(new Circle(1, 1), new Square(2, 3), Dot.ONE), new Circle(9, 9)));
  }

  public static void variant_isAbsentWhileAnotherIsHeld() {
    var shape = ObservableVariants_Shape.of(new Circle(1, 1));
    shape.asCircle().radius().increment();
    assertThat(shape.get()).isEqualTo(new Circle(1, 2));
    shape.set(Dot.ONE);
    assertThat(shape.asCircle().isPresent()).isFalse();
    assertThat(shape.asDot().get()).isEqualTo(Dot.ONE);
    assertThatIllegalStateException().isThrownBy(() -> shape.asCircle().radius().set(1.0));
  }

  public static void sealedKey_makesAListKeyed() {
    var canvas = canvas();
    LiveSquare square = canvas.shapes().byKey(2).asPolygon().asSquare();
    square.side().increment();
    assertThat(canvas.get().shapes().get(1)).isEqualTo(new Square(2, 4));
    assertThat(canvas.shapes().at(1).id().get()).isEqualTo(2);
    assertThat(canvas.asReadonly().shapes().byKey(1).label().get()).isEqualTo("#1");
  }

  public static void variant_hasItsWrapperAsAComponentToo() {
    assertThat(canvas().favourite().radius().get()).isEqualTo(9);
  }

  public static void genericVariant_getsTheArgumentsThatTheSealedTypeFixes() {
    ObservableVariants_Result<Integer> result = ObservableVariants_Result.of(new Ok<>(1));
    ObservableVariants_Ok<Integer> ok = result.asOk();
    ok.value().set(2);
    assertThat(result.get()).isEqualTo(new Ok<>(2));
    dev.heed.Observable<Narrow<?>> narrow = result.asNarrow();
    dev.heed.Observable<Extra<Integer, ?>> extra = result.asExtra();
    result.set(new Narrow<>(3));
    assertThat(List.of(narrow.isPresent(), extra.isPresent(), result.asCount().isPresent())).containsExactly(true, false, false);
  }

  public static void classVariant_isAModelIfItCanBeRebuiltAndElseALeaf() {
    var command = ObservableVariants_Command.of(new Move(1));
    command.asMove().steps().increment();
    assertThat(((Move) command.get()).steps).isEqualTo(2);
    command.set(Halt.INSTANCE);
    assertThat(command.asHalt().get()).isSameAs(Halt.INSTANCE);
  }

  public static void variantNames_neverClash() {
    var event = ObservableVariants_Event.of(new Door.Open());
    assertThat(List.of(event.asVariants_Door_Open().isPresent(), event.asVariants_Window_Open().isPresent(), event.asReadonly_().isPresent(), event.asCustom().isPresent())).containsExactly(true, false, false, false);
  }

  public static void variantOfTwoSealedTypes_hasOneWrapper() {
    List<ObservableVariants_Both> both = List.of(ObservableVariants_Event.of(new Both(1)).asBoth(), ObservableVariants_Logged.of(new Both(2)).asBoth());
    assertThat(both.stream().map(wrapper -> wrapper.n().get())).containsExactly(1, 2);
  }
}
