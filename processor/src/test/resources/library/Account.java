package library;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

@NullMarked @Observable public record Account(@Key long id, Address address, @Nullable String note, List<@Nullable String> marks, Payment payment) {}
