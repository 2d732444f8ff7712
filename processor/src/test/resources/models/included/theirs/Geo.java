package included.theirs;

public class Geo {
  public record Point(int x, int y) {}

  public record Line(Point from, Point to) {}

  public sealed interface Mark {}

  public record Pin(Point at) implements Mark {}

  public record Size(int width) {}
}
