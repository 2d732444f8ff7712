package included.others;

public class Geo {
  public record Point(double latitude) {}
}
