package library;

import dev.heed.ObservableInt;
import dev.heed.annotation.Observable;

@Observable public record Meter(ObservableInt reading) {}
