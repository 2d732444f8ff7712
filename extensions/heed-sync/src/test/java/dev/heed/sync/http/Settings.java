package dev.heed.sync.http;

import dev.heed.annotation.Observable;
import org.jspecify.annotations.NullMarked;

@NullMarked
@Observable
record Settings(String theme, int fontSize) {}
