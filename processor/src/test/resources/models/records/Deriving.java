package records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.annotation.Derived;
import dev.heed.annotation.Observable;
import java.util.List;
import org.jspecify.annotations.Nullable;

public class Deriving {
  static int runs;

  interface Priced {
    int price();

    @Derived default boolean free() {
      return price() == 0;
    }
  }

  @Observable record Line(int price, int count) implements Priced {
    @Derived int total() {
      runs++;
      return price * count;
    }

    static int total(Line line) {
      return -1;
    }

    @Derived @Override public String toString() {
      return count + " at " + price;
    }
  }

  @Observable record Basket<T>(List<T> items, @Nullable Line line) {
    @Derived T first() {
      return items.get(0);
    }
  }

  public static void derived_isCachedAndFollowsTheModel() {
    var line = ObservableDeriving_Line.of(new Line(2, 3));
    runs = 0;
    assertThat(line.total().get() + line.total().get()).isEqualTo(12);
    assertThat(runs).isEqualTo(1);
    line.count().increment();
    assertThat(line.asReadonly().total().get()).isEqualTo(8);
    assertThat(line.toString_().get()).isEqualTo("4 at 2");
  }

  public static void derived_isInherited() {
    assertThat(ObservableDeriving_Line.of(new Line(0, 3)).free().get()).isTrue();
  }

  public static void derived_isNullWhileTheModelIsAbsent() {
    var basket = ObservableDeriving_Basket.of(new Basket<>(List.of("a"), null));
    String first = basket.first().get();
    assertThat(first).isEqualTo("a");
    assertThat(basket.line().total().get()).isNull();
  }
}
