package dev.heed.benchmarks.model;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.List;

/** A keyed row. */
@Observable
public record Row(@Key long id, String title, int count) {
  public static Row of(long id) {
    return new Row(id, "r" + id, 0);
  }

  /** Returns rows keyed from 0, which share no object with those of another call. */
  public static List<Row> list(int size) {
    List<Row> rows = new ArrayList<>(size);
    for (int id = 0; id < size; id++) {
      rows.add(of(id));
    }
    return rows;
  }

  public Row withCount(int value) {
    return new Row(id, title, value);
  }
}
