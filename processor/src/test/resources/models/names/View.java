package names;

import dev.heed.annotation.Observable;

@Observable record View(Patch patch, Slot slot) {}
