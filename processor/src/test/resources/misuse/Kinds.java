package misuse;

import dev.heed.annotation.Observable;
import java.util.List;

class Kinds {
  // error: Cannot observe Kinds.Colour: it is an enum. Use a record, a sealed interface or a concrete class; other types can be components as they are.
  @Observable enum Colour {}

  // error: Cannot observe Kinds.Open: it is an interface that is not sealed.
  @Observable interface Open {}

  // error: Cannot observe Kinds.Partial: it is an abstract class.
  @Observable abstract static class Partial {}

  // error: Cannot observe Kinds.Marker: it is an annotation.
  @Observable @interface Marker {}

  // error: Cannot observe Kinds.Inner: it needs an enclosing instance. Make it static.
  @Observable class Inner {}

  // error: Cannot observe Kinds.Secret: Kinds.Secret is not visible to its wrapper. Make it package-private or public.
  @Observable private record Secret() {}

  private static class Vault {
    // error: Cannot observe Kinds.Vault.Gold: Kinds.Vault is not visible to its wrapper.
    @Observable public record Gold() {}
  }

  @Observable record Leaky(int n,
      // error: Cannot observe Kinds.Leaky: vaults uses Kinds.Vault, which is not visible to the wrapper. Make that package-private or public.
      List<Vault> vaults) {}

  @Observable sealed interface Shape {}

  // error: Cannot observe Kinds.Shape: Blob uses Kinds.Blob, which is not visible to the wrapper.
  private record Blob() implements Shape {}

  /** Gets no wrapper, which would not compile without that of Leaky, and no error of its own. */
  @Observable record Bystander(Leaky leaky) {}

  @Observable record Fine(int n) {}
}
