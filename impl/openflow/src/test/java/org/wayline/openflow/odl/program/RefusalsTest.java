/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.program;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;

class RefusalsTest {
    @Test
    void missingTableNamesAllThatAreNeeded() {
        var result = RpcResultBuilder.failed()
            .withError(ErrorType.APPLICATION, "Device reported error type FLOWMODFAILED code BADTABLEID").build();

        assertThat(Refusals.of(result).orElseThrow()).contains("tables 57 to 63");
    }
}
