package dev.heed.supabase;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable
record Note(@Key String id, String text) {}
