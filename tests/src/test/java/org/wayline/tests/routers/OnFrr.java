/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.wayline.tests.Controller;

/** Gives each test a connected FRR router, which must still run at the end. */
abstract class OnFrr {
    FrrHeadend router;

    @BeforeEach
    void connect(Controller controller) {
        router = new FrrHeadend(controller);
        router.awaitSession();
    }

    @AfterEach
    void close() {
        if (router != null) {
            router.close();
        }
    }
}
