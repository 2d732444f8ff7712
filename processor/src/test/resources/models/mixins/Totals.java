package mixins;

import dev.heed.ObservableArray;
import dev.heed.ReadonlyObservable;

interface Totals {
  ObservableArray<Item, ObservableItem> items();

  ReadonlyObservable<? extends String> coupon();

  Cart get();

  default int total() {
    return get().items().stream().mapToInt(Item::price).sum();
  }

  default boolean isValid() {
    return items().size() > 0 && !coupon().get().isEmpty();
  }
}
