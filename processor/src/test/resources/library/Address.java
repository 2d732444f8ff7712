package library;

import dev.heed.annotation.Observable;

@Observable(name = "LiveAddress") public record Address(String city) {}
