package dev.heed.benchmarks.model;

import dev.heed.annotation.Observable;
import java.util.List;

/** A state that holds rows. */
@Observable
public record Table(List<Row> rows) {}
