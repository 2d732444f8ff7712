package dev.heed.javafx.scroll;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable
record Message(@Key long id, boolean question, String text) {}
