@NullMarked
@Observable.Include({Foreign.Tag.class, Foreign.Weight.class, Foreign.Price.class, Foreign.Bean.class})
package consumer;

import dev.heed.annotation.Observable;
import library.Foreign;
import org.jspecify.annotations.NullMarked;
