/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.program;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource({"FLOWMODFAILED, BADTABLEID, tables 57 to 63", "BADREQUEST, ISSLAVE, another controller",
        "GROUPMODFAILED, WATCHUNSUPPORTED, cannot watch a port", "BADREQUEST, BADLEN, does not support"})
    void errorIsPutInWords(String type, String code, String words) {
        var result = RpcResultBuilder.failed()
            .withError(ErrorType.APPLICATION, "Device reported error type " + type + " code " + code).build();

        assertThat(Refusals.of(result).orElseThrow()).contains(words, code);
    }
}
