/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.InvalidInputException;

class EndpointTest {
    @Test
    void prefersTheOptionThenTheUrlThenThePort() {
        var both = Map.of("WAYLINE_URL", "http://localhost:2", "WAYLINE_PORT", "3");
        assertThat(endpoint("http://[::1]:1/rests/", both)).hasToString("http://[::1]:1");
        assertThat(endpoint(null, both)).hasToString("http://localhost:2");
        assertThat(endpoint(null, Map.of("WAYLINE_PORT", "3"))).hasToString("http://127.0.0.1:3");
        assertThat(endpoint(null, Map.of()).resolve("data")).hasToString("http://127.0.0.1:8181/rests/data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://odl.invalid", "http://127.0.0.1.invalid", "http://localhost.invalid"})
    void keepsTheDefaultLoginForLoopback(String url) {
        assertThatThrownBy(() -> endpoint(url, Map.of("WAYLINE_USER", "operator")))
            .isInstanceOf(InvalidInputException.class).hasMessageContaining("WAYLINE_PASSWORD");
        assertThat(endpoint(url, Map.of("WAYLINE_USER", "u", "WAYLINE_PASSWORD", "p")).authorization())
            .isEqualTo("Basic dTpw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost:8181", "ftp://localhost", "http://", "http://localhost:99999", "http://a b"})
    void refusesWhatIsNoUrl(String url) {
        assertThatThrownBy(() -> endpoint(url, Map.of())).isInstanceOf(InvalidInputException.class)
            .hasMessageContaining(url);
    }

    @Test
    void refusesALoginInTheUrlWithoutRepeatingIt() {
        assertThatThrownBy(() -> endpoint("http://u:secret@localhost", Map.of()))
            .hasMessageContaining("WAYLINE_USER").hasMessageNotContaining("secret");
    }

    private static Endpoint endpoint(String url, Map<String, String> environment) {
        return Endpoint.of(Optional.ofNullable(url), name -> Optional.ofNullable(environment.get(name)));
    }
}
