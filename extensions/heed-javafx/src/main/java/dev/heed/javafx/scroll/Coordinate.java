package dev.heed.javafx.scroll;

import dev.heed.Heed;
import dev.heed.ObservableDouble;
import dev.heed.ObservableType;
import dev.heed.ReadonlyObservable;
import java.util.function.BooleanSupplier;
import javafx.geometry.Orientation;
import org.jspecify.annotations.Nullable;

/**
 * The writable x or y of a view.
 *
 * <p>A write is kept as a request until the JavaFX thread has carried it out. So it can come from
 * any thread, and rolls back with its batch.
 */
final class Coordinate {
  /** No request. A user cannot write it. */
  static final double NONE = Double.NaN;

  final Orientation axis;
  final ObservableDouble request = Heed.observable(NONE);
  final ObservableDouble pixels;

  Coordinate(Orientation axis, ReadonlyObservable<Motion.Report> reports, BooleanSupplier live) {
    this.axis = axis;
    pixels =
        ObservableType.DOUBLE.wrap(
            Heed.linked(() -> read(reports.get().position()), value -> write(value, live)));
  }

  /** Drops a request that was carried out, unless a newer one has taken its place. */
  void done(double served) {
    request.update(current -> current == served ? NONE : current);
  }

  private double read(@Nullable Position position) {
    double wanted = request.getAsDouble();
    if (position == null) {
      return Double.isFinite(wanted) ? Math.max(0, wanted) : 0;
    }
    Axis along = position.along(axis);
    return Double.isNaN(wanted) ? along.offset() : along.clamp(wanted);
  }

  private void write(double value, BooleanSupplier live) {
    if (Double.isNaN(value)) {
      String name = axis == Orientation.HORIZONTAL ? "x" : "y";
      throw new IllegalArgumentException("Cannot set " + name + " to NaN. Pass pixels.");
    }
    if (live.getAsBoolean()) {
      request.set(value);
    }
  }
}
