/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ecosystem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class OpenApiIT {
    private static final String EXPLORER = "/openapi/explorer/index.html";
    private static final String DOCUMENT = "/openapi/api/v3/single";

    @Test
    void explorerIsBehindTheLogin(Controller controller) {
        assertThat(controller.restconf().page(EXPLORER).body()).contains("swagger-ui");
        assertThat(controller.restconf().anonymous().page(EXPLORER).status()).isEqualTo(401);
        assertThat(controller.restconf().anonymous().page(DOCUMENT).status()).isEqualTo(401);
    }

    @Test
    void documentCoversEveryModel(Controller controller) throws IOException {
        var expected = new ArrayList<String>();
        try (var models = Files.newDirectoryStream(Controller.CHECKOUT.resolve("yang/src/main/yang"), "*.yang")) {
            for (Path file : models) {
                var text = Files.readString(file);
                var module = names("^module", text).findFirst().orElseThrow();
                names("^  rpc", text).forEach(rpc -> expected.add("/rests/operations/" + module + ":" + rpc));
                names("^  container", text).forEach(top -> expected.add("/rests/data/" + module + ":" + top));
            }
        }
        var network = "/rests/data/wayline-network:networks/network={name}";

        var reply = controller.restconf().page(DOCUMENT);

        assertThat(expected).contains("/rests/operations/wayline-lsp:create-lsp");
        assertThat(reply.json().getAsJsonObject("paths").keySet()).containsAll(expected).contains(network,
            network + "/link={id}", network + "/wayline-lsp:lsp={name1}", network + "/wayline-sr:sr-policy={name1}",
            network + "/wayline-qos:qos-policy={name1}", network + "/wayline-chain:service-chain={name1}");
        assertThat(reply.json().getAsJsonObject("components").getAsJsonObject("schemas").keySet())
            .containsAll(Pattern.compile("#/components/schemas/([^\"]+)").matcher(reply.body()).results()
                .map(reference -> reference.group(1)).collect(Collectors.toSet()));
    }

    private static Stream<String> names(String statement, String yang) {
        return Pattern.compile(statement + " ([\\w-]+)", Pattern.MULTILINE).matcher(yang).results()
            .map(match -> match.group(1));
    }
}
