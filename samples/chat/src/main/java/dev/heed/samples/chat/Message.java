package dev.heed.samples.chat;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

/** A question of the user's, or an answer. */
@Observable
record Message(@Key long id, boolean question, String text) {}
