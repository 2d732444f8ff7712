package dev.heed.benchmarks.model;

import dev.heed.annotation.Observable;
import org.jspecify.annotations.Nullable;

/** A path of any depth. */
@Observable
public record Link(int value, @Nullable Link next) {}
