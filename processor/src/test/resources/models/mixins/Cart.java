package mixins;

import dev.heed.annotation.Observable;
import java.util.List;

@Observable(mixins = {CartActions.class, Totals.class, Mixins.Resettable.class})
record Cart(List<Item> items, String coupon) {}
