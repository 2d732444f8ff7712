package names;

import dev.heed.annotation.Observable;

@Observable record Override(Object object) {}
