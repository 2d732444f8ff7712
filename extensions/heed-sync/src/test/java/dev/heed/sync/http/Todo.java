package dev.heed.sync.http;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import org.jspecify.annotations.NullMarked;

@NullMarked
@Observable
record Todo(@Key String id, String title, boolean done) {}
