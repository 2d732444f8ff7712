package dev.heed.sync.simulation;

import dev.heed.annotation.Observable;
import java.util.List;

@Observable
public record Board(List<Card> cards) {}
