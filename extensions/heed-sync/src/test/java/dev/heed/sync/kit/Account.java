package dev.heed.sync.kit;

import dev.heed.annotation.Observable;
import org.jspecify.annotations.Nullable;

@Observable
public record Account(@Nullable Profile profile) {}
