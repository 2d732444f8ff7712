import dev.heed.annotation.Observable;

@Observable record Patch(View view, Sort sort) {}
