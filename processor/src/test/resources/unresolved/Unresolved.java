package unresolved;

import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;

class Unresolved {
  @Observable record Holder(int n,
      // error: Cannot observe Unresolved.Holder: many uses the type Never, which was not found. Import it, add it to the class path, or run the processor that writes it.
      Map<String, List<? extends Never>> many) {}

  @Observable record Bystander(Holder holder) {}

  // error: Cannot observe Unresolved.Orphan: its extends clause uses the type Never, which was not found.
  @Observable static class Orphan extends Never {}

  // error: Cannot observe Unresolved.Mixed: mixins uses a type, which was not found.
  @Observable(mixins = Never.class) record Mixed() {}
}
