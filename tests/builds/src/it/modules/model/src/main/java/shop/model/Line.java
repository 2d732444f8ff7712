package shop.model;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable
public record Line(@Key String sku, int count) {}
