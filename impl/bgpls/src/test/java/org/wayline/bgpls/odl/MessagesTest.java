/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.Unpooled;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void updateWithABadMarkerIsNotRead() {
        var update = Unpooled.wrappedBuffer(HexFormat.of().parseHex("ff".repeat(15) + "00" + "001702" + "00000000"));

        // Without a tap, reading the UPDATE would fail in another way.
        assertThatThrownBy(() -> new Messages(null).parseMessage(update, null)).hasMessageContaining("Marker");
    }
}
