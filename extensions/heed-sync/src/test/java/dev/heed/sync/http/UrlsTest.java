package dev.heed.sync.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.sync.internal.http.Uris;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlsTest {
  @Test
  void fill_escapesEachValue() {
    assertThat(Urls.fill("/a/{}/{}?q={}&r={}", "x y/z?#%", 7, "1+1&b=é{}", ""))
        .isEqualTo("/a/x%20y%2Fz%3F%23%25/7?q=1%2B1%26b%3D%C3%A9%7B%7D&r=");
  }

  @Test
  void fill_withANullValue_givesNoUrl() {
    assertThat(Urls.fill("/a/{}/{}", "x", null)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "..", "\ud800"})
  void fill_refusesWhatWouldNameAnotherResource(String value) {
    assertThatIllegalArgumentException().isThrownBy(() -> Urls.fill("/a/{}", value));
  }

  @Test
  void fill_countsItsValues() {
    assertThatThrownBy(() -> Urls.fill("/a/{}/{}", 1)).hasMessageContaining("1 values in 2 places");
  }

  @ParameterizedTest
  @CsvSource({"/todos, /todos/7", "/todos/, /todos/7/", "/todos?v=2, /todos/7?v=2", "'', /7"})
  void row_keepsTheQueryAndAClosingSlash(String collection, String row) {
    assertThat(Uris.child(Uris.parse("https://a.example" + collection), "7"))
        .hasToString("https://a.example" + row);
  }

  @Test
  void bareQuery_keepsTheWholePath() {
    assertThat(Uris.resolve(Uris.parse("https://a.example/v1/todos?page=1"), "?page=2"))
        .hasToString("https://a.example/v1/todos?page=2");
  }

  @Test
  void origin_isSchemeHostAndPort() {
    assertThat(Uris.origin(Uris.parse("HTTPS://A.example:443/x"))).isEqualTo("https://a.example");
    assertThat(Uris.origin(Uris.parse("http://a.example:443"))).isEqualTo("http://a.example:443");
    assertThat(Uris.origin(Uris.parse("http://[::1]:80/"))).isEqualTo("http://[::1]");
  }
}
