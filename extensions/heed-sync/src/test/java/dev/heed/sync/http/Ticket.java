package dev.heed.sync.http;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

/** A row whose key the server picks. */
@Observable
record Ticket(@Key long id, String title) {}
