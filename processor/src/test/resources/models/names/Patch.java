package names;

import dev.heed.annotation.Observable;

@Observable record Patch(Set set, View view) {}
