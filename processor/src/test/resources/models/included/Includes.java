package included;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.annotation.Observable;
import included.theirs.Geo;
import java.util.List;

public class Includes {
  @Observable record Route(Geo.Line line, included.others.Geo.Point place, List<Geo.Mark> marks, Geo.Size size) {}

  @Observable @Observable.Include(Geo.Size.class) record Frame(Geo.Size size) {}

  static ObservableIncludes_Route route() {
    Geo.Point origin = new Geo.Point(0, 0);
    return ObservableIncludes_Route.of(new Route(new Geo.Line(origin, origin), new included.others.Geo.Point(1), List.of(new Geo.Pin(origin)), new Geo.Size(1)));
  }

  public static void includeOnAPackage_isReachedByItsModels() {
    var route = route();
    route.line().to().x().increment();
    route.marks().at(0).asPin().at().y().increment();
    assertThat(route.get().line().to()).isEqualTo(new Geo.Point(1, 0));
    assertThat(route.get().marks()).containsExactly(new Geo.Pin(new Geo.Point(0, 1)));
  }

  public static void prefix_partsTwoModelsOfOneName() {
    EarthGeo_Point place = route().place();
    assertThat(place.latitude().get()).isEqualTo(1);
  }

  public static void includeOnAType_isReachedByThatTypeAlone() {
    assertThat(ObservableIncludes_Frame.of(new Frame(new Geo.Size(2))).size().width().get()).isEqualTo(2);
    assertThat(route().size() instanceof ObservableGeo_Size).isFalse();
  }
}
