package live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.ObservableInt;
import dev.heed.annotation.Observable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.RecordComponent;

public class Secrets {
  @JsonIgnoreProperties("pin") interface Guarded {
    @JsonIgnore String password();
  }

  @Observable record Login(String password, String pin, String token, ObservableInt tries) implements Guarded {
    Login(String password, String pin, @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String token, ObservableInt tries) {
      this.password = password;
      this.pin = pin;
      this.token = token;
      this.tries = tries;
    }
  }

  public static void plain_keepsTheAnnotationsOfSupertypesAndParameters() throws Exception {
    Class<?> plain = ObservableSecrets_Login.Plain.class;
    assertThat(plain.getMethod("password").getAnnotation(JsonIgnore.class)).isNotNull();
    assertThat(plain.getAnnotation(JsonIgnoreProperties.class).value()).containsExactly("pin");
    assertThat(plain.getMethod("token").getAnnotation(JsonProperty.class).access()).isEqualTo(JsonProperty.Access.WRITE_ONLY);
  }

  @Observable static class Account {
    private String password;
    transient String session;
    public ObservableInt tries;

    public String getPassword() { return password; }

    @JsonIgnore public void setPassword(String password) { this.password = password; }
  }

  public static void plain_keepsASettersAnnotationsAndNoTransientField() throws Exception {
    Class<?> plain = ObservableSecrets_Account.Plain.class;
    assertThat(plain.getMethod("password").getAnnotation(JsonIgnore.class)).isNotNull();
    assertThat(plain.getRecordComponents()).extracting(RecordComponent::getName).containsExactly("password", "tries");
  }

  @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface Odd {
    double[] doubles();

    float[] floats();

    long big();

    byte small();

    char[] letters();

    String[] none() default "default";

    Class<?>[] types();
  }

  @Observable record Price(
      @Odd(doubles = {Double.POSITIVE_INFINITY, Double.NaN, -0.0, 1e300},
          floats = {Float.NEGATIVE_INFINITY, Float.NaN, 0.1f}, big = Long.MIN_VALUE, small = -1,
          letters = {'\'', '\n'}, none = {}, types = {int.class, java.util.List[].class}) double amount,
      ObservableInt count) {}

  public static void annotation_isRepeatedWithEveryValue() throws Exception {
    Odd repeated = ObservableSecrets_Price.Patch.class.getMethod("amount", double.class).getAnnotatedParameterTypes()[0].getAnnotation(Odd.class);
    assertThat(repeated).isNotNull().isEqualTo(Price.class.getDeclaredField("amount").getAnnotatedType().getAnnotation(Odd.class));
  }
}
