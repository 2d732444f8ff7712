package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.App;
import dev.heed.benchmarks.model.ObservableApp;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Param;

/** Sets a field four records deep, walking from the root each time. */
public class WalkSet extends Writes {
  @Param("heed")
  public String library = "";

  @Override
  IntConsumer prepare() {
    if (!library.equals("heed")) {
      throw unknown(library);
    }
    ObservableApp app = ObservableApp.of(App.initial());
    app.account().profile().address().zip().onChange(change -> hear(change.value()));
    return value -> app.account().profile().address().zip().set(value);
  }
}
