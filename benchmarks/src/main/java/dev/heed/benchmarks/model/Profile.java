package dev.heed.benchmarks.model;

import dev.heed.annotation.Observable;

/** The third record on the deep path. */
@Observable
public record Profile(String name, Address address) {}
