/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadOnlyTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        GET,  /rests/data/wayline-network:networks/network=Z%C3%BCrich%2F1, content=config
        GET,  /rests/data/wayline-network%3Anetworks, ''
        GET,  /rests/data/wayline-pcep:pcep, content=nonconfig&fields=router(address)
        GET,  /rests/streams/json/urn:uuid:0a-1b, ''
        HEAD, /wayline/, ''
        GET,  /.well-known/host-meta, ''
        POST, /rests/operations/wayline-lsp%3acompute-lsp, ''
        """)
    void allows(String method, String path, String query) {
        assertThat(ReadOnly.check(method, path, query)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        POST,   /rests/operations/wayline-lsp:create-lsp, ''
        POST,   /rests/operations/wayline-lsp:compute-something-new, ''
        POST,   /rests/operations/wayline-lsp:compute-lsp/../wayline-lsp:create-lsp, ''
        POST,   /rests/operations/wayline-paths:reoptimize, ''
        POST,   /rests/operations/sal-remote:create-data-change-event-subscription, ''
        PUT,    /rests/operations/wayline-lsp:compute-lsp, ''
        DELETE, /rests/data/wayline-network:networks, ''
        get,    /rests/data/wayline-network:networks, ''
        GET,    /rests/data, ''
        GET,    /rests/data/, content=nonconfig
        GET,    /rests/data/wayline-pcep:pcep, ''
        GET,    /rests/data/wayline-pcep:pcep, content=nonconfig&content=config
        GET,    /rests/data/wayline-bgp-ls:bgp-ls, fields=content=nonconfig
        GET,    /rests/data/wayline-network:networks/../wayline-pcep:pcep, ''
        GET,    /rests/data/wayline-network:networks/%2e%2e/wayline-pcep:pcep, ''
        GET,    /rests/data/wayline-network:networks/yang-ext:mount, ''
        GET,    /rests/data//wayline-pcep:pcep, ''
        GET,    /rests/data/wayline-%70cep:pcep, ''
        GET,    /rests/data/network-topology:network-topology, ''
        GET,    /rests/data/ietf-restconf-monitoring:restconf-state/streams, ''
        GET,    /auth/v1/users, ''
        GET,    /something-new, ''
        """)
    void refuses(String method, String path, String query) {
        assertThat(ReadOnly.check(method, path, query).orElseThrow().message()).contains("read-only", "role admin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{}", "<input><preview>true</preview></input>", "{'input': {'network': 'a'}}",
        "{'input': {'preview': false}}", "{'input': {'preview': true, 'preview': false}}",
        "{'input': {'preview': true, 'wayline-paths:preview': false}}", "{'input': {'preview': true, 'name': {}}}",
        "{'input': {'preview': true}, 'wayline-paths:input': {}}", "{'input': {'preview': true}} {}"})
    void isNoPreview(String body) {
        assertThat(Preview.rewrite(body)).isEmpty();
    }

    @Test
    void previewIsPassedOnAsItWasUnderstood() {
        assertThat(Preview.rewrite("{'input': {'preview': false, 'network': 'a', 'preview': true}}"))
            .contains("{\"input\":{\"preview\":true,\"network\":\"a\"}}");
    }
}
