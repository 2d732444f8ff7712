package names;

import dev.heed.annotation.Observable;

@Observable record Set(int reps, java.util.Set<String> tags) {}
