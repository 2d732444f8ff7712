package dev.heed.postgres.kit;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable
public record Todo(@Key long id, String title, boolean done) {}
