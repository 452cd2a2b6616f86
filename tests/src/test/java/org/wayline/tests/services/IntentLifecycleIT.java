/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.assertRefused;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayline.tests.SystemTest;

/** What holds for every kind of intent. */
@SystemTest
class IntentLifecycleIT extends OnThreeWays {
    @ParameterizedTest
    @EnumSource
    void createStoresWhatComputeAnswersAndDeleteRemovesIt(Kind kind) {
        var computed = net.compute(kind);
        assertThat(computed.text("outcome")).isEqualTo("found");
        assertThat(net.intents(kind)).isEmpty();

        var created = net.create(kind, "gold");
        assertThat(created.text("state")).isEqualTo("planned");
        assertThat(route(created)).isNotEmpty().isEqualTo(route(computed)).isEqualTo(route(net.intent(kind, "gold")));
        assertThat(net.configured(kind)).map(entry -> entry.text(kind.destinationLeaf())).containsExactly("Z");

        net.delete(kind, "gold").output();
        assertThat(net.intents(kind)).isEmpty();
        assertThat(net.configured(kind)).isEmpty();
        assertRefused(net.delete(kind, "gold"), "name", "gold");
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedCreateIsHarmless(Kind kind) {
        var first = net.create(kind, "gold");
        var stored = net.intent(kind, "gold");
        var reserved = net.reservedGbps();
        assertThat(route(net.create(kind, "gold"))).isEqualTo(route(first));
        assertThat(net.intent(kind, "gold")).isEqualTo(stored);
        assertThat(net.reservedGbps()).isEqualTo(reserved);
    }

    @ParameterizedTest
    @EnumSource
    void anotherRequestUnderTheSameNameNeedsReplace(Kind kind) {
        var first = net.create(kind, "gold");
        var conflict = net.tryCreate(kind, "gold", kind.destinationLeaf(), "B");
        assertThat(conflict.status()).isEqualTo(409);
        assertThat(conflict.errorMessage()).contains("gold", "replace");
        assertThat(net.create(kind, "gold", kind.destinationLeaf(), "X", "replace", true).text("outcome"))
            .isEqualTo("no-path");
        assertThat(route(net.intent(kind, "gold"))).isEqualTo(route(first));

        var replaced = net.create(kind, "gold", kind.destinationLeaf(), "B", "replace", true);
        assertThat(route(net.intent(kind, "gold"))).isEqualTo(route(replaced)).isNotEqualTo(route(first));
    }

    @ParameterizedTest
    @EnumSource
    void withoutAPathItIsStoredOnlyToKeepTrying(Kind kind) {
        net.override("X-Y", "enabled", false);
        var ends = kind == Kind.SR ? "headend" : "source";
        var refused = net.create(kind, "gold", ends, "X", kind.destinationLeaf(), "Y");
        assertThat(refused.text("binding-constraint")).isEqualTo("connectivity");
        assertThat(refused.has("state")).isFalse();
        assertThat(net.configured(kind)).isEmpty();

        assertThat(net.create(kind, "gold", ends, "X", kind.destinationLeaf(), "Y", "keep-trying", true).text("state"))
            .isEqualTo("no-path");
        assertThat(net.intent(kind, "gold").text("reason")).contains("X", "Y");
        net.remove("link-override", "X-Y");
        eventually(() -> assertThat(net.intent(kind, "gold").text("state")).isEqualTo("planned"));
    }

    @ParameterizedTest
    @EnumSource
    void aPlainPutAndDeleteGetThereToo(Kind kind) {
        var expected = route(net.compute(kind));
        net.put(kind.list(), "name", "gold", kind.request());
        eventually(() -> assertThat(route(net.intent(kind, "gold"))).isEqualTo(expected));
        assertThat(route(net.create(kind, "gold"))).isEqualTo(expected);

        net.remove(kind.list(), "gold");
        eventually(() -> assertThat(net.intents(kind)).isEmpty());
        assertThat(net.reservedGbps()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void anInvalidPutFailsAloneUntilItIsMended(Kind kind) {
        net.put(kind.list(), "name", "typo", kind.request(kind.destinationLeaf(), "Nowhere"));
        net.put(kind.list(), "name", "loop", kind.request(kind.destinationLeaf(), "A"));
        eventually(() -> assertThat(net.intents(kind).values()).map(intent -> intent.text("state"))
            .containsExactly("failed", "failed"));
        assertThat(net.intent(kind, "typo").text("reason")).contains(kind.destinationLeaf(), "Nowhere");
        assertThat(net.create(kind, "sound").text("state")).isEqualTo("planned");

        net.put(kind.list(), "name", "typo", kind.request());
        eventually(() -> assertThat(net.intent(kind, "typo").text("state")).isEqualTo("planned"));
    }

    /** Returns all the segments and hops of a result, of whatever kind. */
    static List<String> route(Json result) {
        return Stream.of(result.segments(), result.hops(), result.list("path").stream()
                .map(path -> path.text("class") + path.text("weight") + path.hops()).toList())
            .flatMap(List::stream).toList();
    }
}
