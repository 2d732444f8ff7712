import static org.assertj.core.api.Assertions.assertThat;

public class Unnamed {
  public static void unnamedPackage_mayUseTheNamesOfAWrappersMembers() {
    var patch = ObservablePatch.of(new Patch(new View(1), Sort.UP));
    patch.assign(p -> p.view(new View(2)).sort(Sort.DOWN));
    assertThat(patch.asReadonly().view().zoom().get()).isEqualTo(2);
    assertThat(patch.get().sort()).isEqualTo(Sort.DOWN);
  }
}
