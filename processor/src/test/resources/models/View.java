import dev.heed.annotation.Observable;

@Observable record View(int zoom) {}
