package dev.heed.samples.forum;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable
record User(@Key int id, String name) {}
