package dev.heed.samples.quickstart;

import dev.heed.annotation.Observable;
import java.util.List;

/** All the program's state. */
@Observable
record App(Settings settings, List<Todo> todos) {}
