package dev.heed.benchmarks.workload;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.benchmarks.model.ObservableProduct;
import dev.heed.benchmarks.model.Product;
import dev.heed.tables.Order;
import dev.heed.tables.Query;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Observes the 50 cheapest of the products that pass a filter. Each operation changes them. */
public abstract class Paged extends Writes {
  static final int PAGE = 50;
  static final Order<ObservableProduct> CHEAPEST = Order.ascending(ObservableProduct::price);
  static final Comparator<Product> BY_PRICE = Comparator.comparingInt(Product::price);

  private List<Product> shown = List.of();

  static ObservableKeyedArray<Integer, Product, ObservableProduct> products(int size) {
    return Heed.list(Product.list(size), ObservableProduct.TYPE);
  }

  final void observe(Query<Product, ObservableProduct> query) {
    query.sortBy(CHEAPEST).paged(PAGE).rows().onChange(change -> hearPage(change.value()));
  }

  /** The plain way: work the page out again, and notify if it differs. */
  final void recompute(List<Product> rows, Predicate<Product> filter) {
    List<Product> page = rows.stream().filter(filter).sorted(BY_PRICE).limit(PAGE).toList();
    if (!page.equals(shown)) {
      shown = page;
      hearPage(page);
    }
  }

  final void hearPage(List<Product> page) {
    hear(page.get(PAGE - 1).price());
  }
}
