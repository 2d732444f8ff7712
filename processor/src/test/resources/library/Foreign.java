package library;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Models that their author did not annotate. */
@NullMarked
public class Foreign {
  public record Tag(@Nullable String label, Weight weight) {}

  public sealed interface Weight {}

  public record Grams(int n) implements Weight {}

  public static final class Price {
    private final long cents;
    private final String currency;

    public Price(String currency, long cents) {
      this.cents = cents;
      this.currency = currency;
    }

    public long cents() { return cents; }

    public String currency() { return currency; }
  }

  public static class Base {
    public @Nullable String remark;
  }

  public static class Bean {
    private String name = "";

    public String getName() { return name; }

    public void setName(String name) { this.name = name; }
  }
}
