package dev.heed.benchmarks.model;

import dev.heed.annotation.Observable;

/** The second record on the deep path. */
@Observable
public record Account(String plan, Profile profile) {}
