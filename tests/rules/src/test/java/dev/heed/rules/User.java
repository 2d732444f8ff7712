package dev.heed.rules;

import dev.heed.annotation.Observable;
import org.jspecify.annotations.NullMarked;

@Observable
@NullMarked
record User(String name, int age, Settings settings) {}
