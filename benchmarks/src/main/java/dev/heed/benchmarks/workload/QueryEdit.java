package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.ObservableProduct;
import dev.heed.benchmarks.model.Product;
import dev.heed.tables.Condition;
import dev.heed.tables.Table;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import org.openjdk.jmh.annotations.Param;

/** Half the rows pass the filter. One of those, from anywhere, becomes the cheapest. */
public class QueryEdit extends Paged {
  private static final int HALF = Product.CATEGORIES / 2;

  @Param({"heed", "stream", "javafx"})
  public String library = "";

  @Param("100000")
  public int size;

  @Override
  IntConsumer prepare() {
    Scatter order = new Scatter(size / 2);
    IntSupplier keys =
        () -> {
          int nth = order.next();
          return nth / HALF * Product.CATEGORIES + nth % HALF;
        };
    return switch (library) {
      case "heed" -> heed(keys);
      case "stream" -> stream(keys);
      case "javafx" -> javafx(keys);
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed(IntSupplier keys) {
    var rows = products(size);
    observe(Table.of(rows).where(Condition.lessThan(ObservableProduct::category, HALF)));
    return value -> rows.byKey(keys.getAsInt()).price().set(-value);
  }

  /** Both peers are told that a key is also a position. */
  private IntConsumer stream(IntSupplier keys) {
    List<Product> rows = Product.list(size);
    return value -> {
      setPrice(rows, keys.getAsInt(), -value);
      recompute(rows, row -> row.category() < HALF);
    };
  }

  /** Replaces the row: with an extractor, the list would first have to search for it. */
  private IntConsumer javafx(IntSupplier keys) {
    ObservableList<Product> rows = FXCollections.observableArrayList(Product.list(size));
    SortedList<Product> sorted = rows.filtered(row -> row.category() < HALF).sorted(BY_PRICE);
    sorted.addListener((ListChangeListener<Product>) change -> hearPage(sorted));
    retained.add(sorted);
    return value -> setPrice(rows, keys.getAsInt(), -value);
  }

  private static void setPrice(List<Product> rows, int index, int price) {
    rows.set(index, rows.get(index).withPrice(price));
  }
}
