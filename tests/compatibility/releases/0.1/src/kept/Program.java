package kept;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import kept.Models.App;
import kept.Models.Circle;
import kept.Models.Leaves;
import kept.Models.Square;
import kept.Models.Theme;
import kept.Models.Todo;

/** A program as a user of this release wrote it. */
public final class Program {
  static final App APP =
      new App(
          Theme.DARK,
          14,
          List.of(new Todo(2, "caf\u00e9 \"au\" lait", true), new Todo(1, "milk", false)),
          List.of(new Circle(1, 0.5), new Square(2, Double.NaN)),
          Map.of("tea", 2),
          Set.of("home"),
          Optional.of(new Todo(3, "eggs", false)),
          null,
          new Leaves(
              new UUID(1, 2),
              Instant.parse("2026-01-02T03:04:05.123456789Z"),
              LocalDate.of(2026, 1, 2),
              new BigDecimal("1.50"),
              '\u20ac',
              0.1f,
              Long.MAX_VALUE));

  private Program() {}

  /** Fills the folder {@code args[0]}, and writes what {@link #run} gives for it to {@code args[1]}. */
  public static void main(String[] args) throws Exception {
    Stores.write(Path.of(args[0]));
    Path scratch = Files.createTempDirectory(Path.of("target"), "stored");
    Stores.write(scratch);
    Files.write(Path.of(args[1]), run(scratch));
  }

  /** All that the program sees, given a folder of stored data, which it changes. */
  public static List<String> run(Path stored) throws Exception {
    List<String> lines = new ArrayList<>();
    Wrappers.use(line -> lines.add(String.valueOf(line)));
    Stores.read(stored, line -> lines.add(String.valueOf(line)));
    return lines;
  }
}
