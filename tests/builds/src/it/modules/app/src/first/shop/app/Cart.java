package shop.app;

import dev.heed.annotation.Observable;
import java.util.List;
import shop.model.Line;

@Observable
record Cart(List<Line> items) {
  public static void main(String[] args) {
    ObservableCart cart = ObservableCart.of(new Cart(List.of(new Line("tea", 1))));
    cart.onChange(change -> System.out.println(change.edits()));
    cart.items().byKey("tea").count().increment();
  }
}
