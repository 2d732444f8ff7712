package dev.heed.benchmarks.workload;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.benchmarks.model.ObservableProduct;
import dev.heed.benchmarks.model.Product;
import dev.heed.tables.Condition;
import dev.heed.tables.Table;
import java.util.List;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Param;

/** Searches the names for another word, which about a tenth of them contain. */
public class QuerySearch extends Paged {
  /** "heed-predicate" is a Java predicate that reads the search box for each row. */
  @Param({"heed", "heed-predicate", "stream"})
  public String library = "";

  @Param("100000")
  public int size;

  @Override
  IntConsumer prepare() {
    return switch (library) {
      case "heed" -> heed(false);
      case "heed-predicate" -> heed(true);
      case "stream" -> stream();
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed(boolean predicate) {
    Observable<String> search = Heed.observable("");
    var table = Table.of(products(size));
    observe(
        predicate
            ? table.filter(row -> row.name().contains(search.get()))
            : table.where(() -> Condition.contains(ObservableProduct::name, search.get())));
    return value -> search.set(word(value));
  }

  private IntConsumer stream() {
    List<Product> rows = Product.list(size);
    return value -> {
      String word = word(value);
      recompute(rows, row -> row.name().contains(word));
    };
  }

  private static String word(int value) {
    return Product.WORDS.get(value % Product.WORDS.size());
  }
}
