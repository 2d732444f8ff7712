package dev.heed.benchmarks.workload;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.benchmarks.model.ObservableProduct;
import dev.heed.benchmarks.model.Product;
import dev.heed.tables.Condition;
import dev.heed.tables.Table;
import java.util.List;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Param;

/** Shows another of the hundred categories. */
public class QueryIndexed extends Paged {
  /** The index of "heed" has the page's order. That of "heed-unordered" leaves the sort to do. */
  @Param({"heed", "heed-unordered", "stream"})
  public String library = "";

  @Param("100000")
  public int size;

  @Override
  IntConsumer prepare() {
    return switch (library) {
      case "heed" -> heed(Table.of(products(size)).index(ObservableProduct::category, CHEAPEST));
      case "heed-unordered" -> heed(Table.of(products(size)).index(ObservableProduct::category));
      case "stream" -> stream();
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed(Table<Integer, Product, ObservableProduct> table) {
    ObservableInt category = Heed.observable(-1);
    observe(table.where(() -> Condition.equal(ObservableProduct::category, category.get())));
    return value -> category.set(value % Product.CATEGORIES);
  }

  private IntConsumer stream() {
    List<Product> rows = Product.list(size);
    return value -> {
      int category = value % Product.CATEGORIES;
      recompute(rows, row -> row.category() == category);
    };
  }
}
