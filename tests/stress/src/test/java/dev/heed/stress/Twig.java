package dev.heed.stress;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.List;

@Observable
record Twig(@Key int id, int value, List<Twig> twigs) {}
