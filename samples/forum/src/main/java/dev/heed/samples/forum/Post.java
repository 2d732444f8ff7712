package dev.heed.samples.forum;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable
record Post(@Key int id, int authorId, String title, int likes) {}
