package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.annotation.Observable;
import java.util.List;
import library.Account;
import library.Address;
import library.Foreign;
import library.Meter;
import library.Payment;

@Observable public record Bank(List<Account> accounts, Payment.Cash till, Meter meter, Foreign.Tag tag, Foreign.Price price, Foreign.Bean bean) {
  @Observable static class Heir extends Foreign.Base {}

  public static void fieldInheritedFromTheJar_permitsNull() {
    assertThat(ObservableBank_Heir.of(new Heir()).remark().isPresent()).isFalse();
  }

  static ObservableBank bank() {
    Account account = new Account(7, new Address("Oslo"), "n", List.of(), new Payment.Card(1));
    return ObservableBank.of(new Bank(List.of(account), new Payment.Cash(1, 2), new Meter(Heed.observable(3)), new Foreign.Tag("t", new Foreign.Grams(1)), new Foreign.Price("EUR", 1), new Foreign.Bean()));
  }

  public static void paths_continueIntoTheJar() {
    var bank = bank();
    var account = bank.accounts().byKey(7L);
    account.address().city().set("Bergen");
    account.payment().asCard().digits().increment();
    account.note().delete();
    bank.till().notes().increment();
    assertThat(account.get()).isEqualTo(new Account(7, new Address("Bergen"), null, List.of(), new Payment.Card(2)));
    assertThat(bank.get().till().notes).isEqualTo(3);
  }

  public static void plain_continuesIntoTheJar() {
    Integer reading = bank().toPlain().meter().reading();
    assertThat(reading).isEqualTo(3);
  }

  public static void includedModels_comeFromTheJar() {
    var bank = bank();
    bank.tag().weight().asGrams().n().increment();
    bank.price().cents().increment();
    bank.bean().name().set("b");
    assertThat(bank.get().tag().weight()).isEqualTo(new Foreign.Grams(2));
    assertThat(bank.get().price().cents() + bank.get().price().currency()).isEqualTo("2EUR");
    assertThat(bank.get().bean().getName()).isEqualTo("b");
  }

  public static void unknownNullness_permitsNull() {
    var bank = bank();
    bank.tag().label().delete();
    assertThat(bank.get().tag().label()).isNull();
  }
}
