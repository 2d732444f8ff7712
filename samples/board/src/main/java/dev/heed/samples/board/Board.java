package dev.heed.samples.board;

import dev.heed.annotation.Observable;
import java.util.List;

/** All that the clients share. */
@Observable
record Board(List<Card> cards) {}
