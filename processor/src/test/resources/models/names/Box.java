package names;

import dev.heed.annotation.Observable;

@Observable record Box<R>(T fixed, R free) {}
