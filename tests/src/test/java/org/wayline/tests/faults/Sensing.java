/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.faults;

import java.util.List;
import org.wayline.tests.Restconf;
import org.wayline.tests.services.Json;

/** What the controller says of its OpenFlow sessions. */
record Sensing(Restconf restconf) {
    List<String> switches() {
        return read().list("connected-switch").stream().map(session -> session.text("id")).toList();
    }

    long droppedPackets() {
        return read().number("dropped-packets");
    }

    private Json read() {
        return new Json(restconf.get("wayline-openflow:openflow/sensing?content=nonconfig").json()
            .getAsJsonObject("wayline-openflow:sensing"));
    }
}
