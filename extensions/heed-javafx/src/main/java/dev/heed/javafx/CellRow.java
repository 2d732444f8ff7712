package dev.heed.javafx;

import dev.heed.Scope;
import dev.heed.spi.Observation;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Cell;
import org.jspecify.annotations.Nullable;

/** Keeps a cell bound to the row that it has, and to no other. */
final class CellRow<O> {
  private final Cell<?> cell;
  private final Presence presence;
  private final Supplier<Consumer<O>> build;
  private @Nullable Consumer<O> binder;
  private @Nullable O row;
  private @Nullable Scope bindings;

  CellRow(Cell<?> cell, Supplier<Consumer<O>> build) {
    this.cell = cell;
    this.build = build;
    presence = Objects.requireNonNull(Presence.of(cell));
    presence.addListener(this::rebind);
  }

  void set(@Nullable O next) {
    if (!Objects.equals(row, next)) {
      row = next;
      rebind();
    }
  }

  private void rebind() {
    if (bindings != null) {
      bindings.close();
      bindings = null;
      cell.setText(null);
      cell.setGraphic(null);
    }
    O bound = row;
    if (bound == null) {
      return;
    }
    try {
      // JavaFX may get here from inside any effect, which must not own what is made.
      Observation.detached(() -> bind(bound));
    } catch (RuntimeException error) {
      Observation.report(error);
    }
    if (bindings != null && !presence.isShown()) {
      // A cell is also filled in just to be measured. It keeps its content, and no subscription.
      bindings.close();
    }
  }

  private void bind(O bound) {
    if (binder == null) {
      binder = Premise.none().assume(() -> Building.call(build));
    }
    Consumer<O> bind = binder;
    bindings = Scope.create();
    bindings.run(() -> Premise.none().andExists(bound).build(() -> bind.accept(bound)));
  }
}
