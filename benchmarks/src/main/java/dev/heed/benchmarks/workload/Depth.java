package dev.heed.benchmarks.workload;

import dev.heed.ObservableInt;
import dev.heed.benchmarks.model.Link;
import dev.heed.benchmarks.model.ObservableLink;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Param;

/** Sets a field at any depth and reads it back, to show how the cost of a path grows. */
public class Depth extends Writes {
  @Param("heed")
  public String library = "";

  @Param("4")
  public int size;

  @Override
  IntConsumer prepare() {
    if (!library.equals("heed")) {
      throw unknown(library);
    }
    Link links = new Link(0, null);
    for (int depth = 1; depth < size; depth++) {
      links = new Link(0, links);
    }
    ObservableLink link = ObservableLink.of(links);
    for (int depth = 1; depth < size; depth++) {
      link = link.next();
    }
    ObservableInt field = link.value();
    field.onChange(change -> hear(change.value()));
    return value -> {
      field.set(value);
      last = field.getAsInt();
    };
  }
}
