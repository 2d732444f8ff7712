package dev.heed.supabase;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable
record Numbered(@Key long id, String text) {}
