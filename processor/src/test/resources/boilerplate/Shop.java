package boilerplate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.List;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Value;

public class Shop {
  @Observable @Value @Builder static class Product {
    @Key String sku;
    int price;
    int stock;
    boolean isNew;
  }

  @Data static class Entity {
    private long id;
  }

  @Observable @Data @EqualsAndHashCode(callSuper = true) static class Customer extends Entity {
    private String name;
    private boolean isActive;
    private List<Product> basket = new ArrayList<>();
  }

  @Observable sealed interface Offer {}

  @Value static class Discount implements Offer {
    int percent;
  }

  @Observable record Draft(Product.ProductBuilder builder, Customer customer, Offer offer) {}

  public static void lombokClasses_areModels() {
    var draft = ObservableShop_Draft.of(new Draft(null, new Customer(), new Discount(5)));
    draft.builder().set(Product.builder().sku("a").price(1).stock(5));
    draft.customer().basket().add(draft.builder().get().build());
    draft.customer().basket().byKey("a").assign(p -> p.price(2).isNew(true));
    draft.customer().isActive().toggle();
    draft.customer().id().set(9L);
    draft.offer().asDiscount().percent().increment();
    draft.get().customer().setName("lost");
    Customer customer = draft.get().customer();
    assertThat(customer.getBasket()).containsExactly(new Product("a", 2, 5, true));
    assertThat(customer.isActive() + " " + customer.getId() + " " + customer.getName()).isEqualTo("true 9 null");
    assertThat(draft.get().offer()).isEqualTo(new Discount(6));
  }
}
