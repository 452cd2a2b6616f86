/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class BadInputIT extends OnThreeWays {
    @ParameterizedTest
    @CsvSource({
        "SR, headend, Nowhere", "SR, endpoint, Nowhere", "SR, endpoint, A", "SR, network, no-such-network",
        "SR, algorithm, guesswork", "SR, objective, beauty", "SR, max-sids, 0", "SR, max-sids, 256",
        "SR, max-delay-us, -1", "SR, max-delay-us, 4294967296", "LSP, source, Nowhere", "LSP, destination, Nowhere",
        "LSP, network, no-such-network", "LSP, algorithm, guesswork", "LSP, bandwidth-kbps, -5",
        "LSP, bandwidth-kbps, 1000000000001", "LSP, bandwidth-kbps, 10G", "QOS, source, Nowhere",
        "QOS, destination, Nowhere", "QOS, network, no-such-network", "QOS, algorithm, guesswork",
        "QOS, class, platinum", "QOS, max-paths, 0", "QOS, max-paths, 33"})
    void aBadValueIsNamedWithItsField(Kind kind, String field, String value) {
        Object typed = field.startsWith("max-") ? Long.valueOf(value) : value;
        assertRefused(net.call(kind, "compute", field, typed), field, value);
        assertRefused(net.tryCreate(kind, "bad", field, typed, "keep-trying", true), field, value);
        assertThat(net.configured(kind)).isEmpty();
        assertThat(net.intents(kind)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SR, network", "SR, name", "SR, headend", "SR, endpoint", "LSP, source", "LSP, bandwidth-kbps",
        "QOS, destination"})
    void aMissingFieldIsNamed(Kind kind, String field) {
        assertRefused(net.tryCreate(kind, "bad", field, null), field);
        assertThat(net.configured(kind)).isEmpty();
    }

    @Test
    void aMistypedNameGetsASuggestion() {
        assertRefused(net.call(Kind.LSP, "compute", "source", "a"), "did you mean 'A'");
        assertRefused(net.call(Kind.LSP, "compute", "network", net.name() + "x"), "did you mean '" + net.name());
    }

    @Test
    void aMistypedFieldGetsASuggestion() {
        assertRefused(net.call(Kind.SR, "compute", "max-sid", 3), "did you mean 'max-sids'");
    }

    @Test
    void aBadValueInAPutIsNamedWithItsField(Controller controller) {
        assertRefused(controller.restconf().put("wayline-network:networks/network=" + net.name() + "/link-override=x",
            "{\"link-override\": [{\"id\": \"x\", \"loss-ppm\": 1000001}]}"), "loss-ppm", "1000001");
    }

    @Test
    void anImportNeedsAFileInAKnownFormat() {
        assertRefused(net.importing(null), "content");
        assertRefused(net.importing(TestNetwork.THREE_WAYS, "format", "xlsx"), "format", "xlsx");
    }
}
