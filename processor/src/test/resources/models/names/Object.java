package names;

import dev.heed.annotation.Observable;

@Observable record Object(java.lang.Object inner) {}
