package dev.heed.rules;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import org.jspecify.annotations.NullMarked;

@Observable
@NullMarked
record Todo(@Key long id, String title, boolean done) {}
