@Observable.Include({Geo.Point.class, Geo.Line.class, Geo.Mark.class})
@Observable.Include(value = included.others.Geo.Point.class, prefix = "Earth")
package included;

import dev.heed.annotation.Observable;
import included.theirs.Geo;
