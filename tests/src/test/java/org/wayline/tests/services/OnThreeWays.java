/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.wayline.tests.Controller;

/** Gives each test a fresh copy of {@link TestNetwork#THREE_WAYS}. */
abstract class OnThreeWays {
    TestNetwork net;

    @BeforeEach
    final void importNetwork(Controller controller) {
        net = TestNetwork.of(controller, TestNetwork.THREE_WAYS);
    }

    @AfterEach
    final void deleteNetwork() {
        net.close();
    }

    static void assertNoPath(Json answer, String constraint, long nearest, String inWords) {
        assertThat(answer.text("outcome")).isEqualTo("no-path");
        assertThat(answer.text("binding-constraint")).isEqualTo(constraint);
        assertThat(answer.number("nearest-value")).isEqualTo(nearest);
        assertThat(answer.text("reason")).contains(inWords);
    }
}
