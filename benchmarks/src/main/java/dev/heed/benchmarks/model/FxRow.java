package dev.heed.benchmarks.model;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A {@link Row} in the manner of JavaFX, with a property for each field that can change. */
public record FxRow(long id, StringProperty title, IntegerProperty count) {
  public static FxRow of(Row row) {
    return new FxRow(
        row.id(), new SimpleStringProperty(row.title()), new SimpleIntegerProperty(row.count()));
  }
}
