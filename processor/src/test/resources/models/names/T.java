package names;

import dev.heed.annotation.Observable;

@Observable record T(int n) {}
