package mixins;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable record Item(@Key String name, int price) {}
