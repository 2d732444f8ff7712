package dev.heed.benchmarks.model;

import dev.heed.annotation.Observable;

/** The fourth record on the deep path. */
@Observable
public record Address(String city, int zip) {}
