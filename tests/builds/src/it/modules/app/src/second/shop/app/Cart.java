package shop.app;

import dev.heed.annotation.Observable;
import java.util.List;
import shop.model.Line;

@Observable
record Cart(String owner, List<Line> lines) {
  public static void main(String[] args) {
    ObservableCart cart = ObservableCart.of(new Cart("me", List.of(new Line("tea", 1))));
    cart.onChange(change -> System.out.println(change.edits()));
    cart.lines().byKey("tea").count().increment();
  }
}
