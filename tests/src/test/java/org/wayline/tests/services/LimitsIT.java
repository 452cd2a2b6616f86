/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.assertRefused;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Controller;
import org.wayline.tests.Reply;
import org.wayline.tests.Restconf;
import org.wayline.tests.SystemTest;

@SystemTest
class LimitsIT extends OnThreeWays {
    private static final String JSON = "application/yang-data+json";
    private static final String XML = "application/yang-data+xml";
    private static final String IMPORT = "operations/wayline-network:import-network";
    private static final byte[] MEBIBYTE = "x".repeat(1 << 20).getBytes(UTF_8);

    private final Restconf restconf;

    LimitsIT(Controller controller) {
        restconf = controller.restconf();
    }

    @Test
    void hugeBodiesAtOnceAreRefusedAndLeaveTheRoomFree() throws InterruptedException, ExecutionException {
        var chunked = BodyPublishers.ofByteArrays(Collections.nCopies(81, MEBIBYTE));
        var replies = new ArrayList<Reply>();
        try (var clients = Executors.newVirtualThreadPerTaskExecutor()) {
            for (var reply : clients.invokeAll(Stream.of(BodyPublishers.fromPublisher(chunked, 81 << 20), chunked,
                    chunked, chunked).<Callable<Reply>>map(body -> () -> restconf.send("POST", IMPORT, JSON, body))
                    .toList())) {
                replies.add(reply.get());
            }
        }
        assertRefused(replies.getFirst(), "83,886,080 bytes in a request");
        assertThat(replies).allSatisfy(reply -> assertRefused(reply, "the limit of")).map(Reply::status)
            .isSubsetOf(413, 429);
        // Together these pass the room, so each must have given its part back.
        for (int i = 0; i < 3; i++) {
            var padded = "{\"input\": {\"name\": \"" + net.name() + "\"}}" + " ".repeat(28 << 20);
            TestNetwork.eventually(() -> send("POST", "operations/wayline-network:export-network", JSON, padded)
                .output());
        }
    }

    @Test
    void deepAndWideBodiesAreRefused() {
        assertRefused(send("POST", IMPORT, JSON, "[".repeat(10_000)), "64 levels");
        assertRefused(send("POST", IMPORT, XML, "<input>".repeat(10_000)), "64 levels");
        assertRefused(net.call(Kind.LSP, "compute", "exclude-link", Collections.nCopies(100_001, "A-B")),
            "100,000 values");
    }

    @Test
    void aWriteThatWouldStopTheDatastoreIsRefusedWithAdvice() {
        var path = "data/wayline-network:networks/network=" + net.name();
        var network = "{\"wayline-network:network\": [" + overrides(5000, 0) + "]}";
        for (var reply : List.of(send("PUT", path, JSON, network), send("PATCH", path, JSON, network),
                send("PATCH", "data", JSON, network), send("PATCH", path, "application/yang-patch+json", network),
                send("PUT", path, XML, "<network>" + ("<id>" + "x".repeat(200) + "</id>").repeat(1000) + "</network>"),
                net.tryCreate(Kind.LSP, "picky", "exclude-link", Collections.nCopies(2000, "x".repeat(200))))) {
            assertThat(reply.status()).as(reply.body()).isEqualTo(413);
            assertRefused(reply, "200 KiB", "a few hundred entries at a time");
        }
        // Just under the limit. It is the second large transaction that would stop the datastore.
        for (int delay = 1; delay <= 3; delay++) {
            var reply = send("PATCH", path, JSON, "{\"wayline-network:network\": [" + overrides(850, delay) + "]}");
            assertThat(reply.status()).as(reply.body()).isBetween(200, 204);
        }
        assertThat(net.create(Kind.LSP, "after").hops()).isNotEmpty();
    }

    @Test
    void aPlainWriteOfTooManyNetworksIsRefusedWhole() {
        var networks = Json.of("wayline-network:networks", Json.of("network", IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> Json.of("name", "surplus-" + i).object()).toList()).object()).toString();
        var patch = """
            {"ietf-yang-patch:yang-patch": {"patch-id": "p", "edit": [
              {"edit-id": "e", "operation": "merge", "target": "/wayline-network:networks", "value": VALUE}]}}""";
        assertRefused(send("PATCH", "data/wayline-network:networks", JSON, networks), "1,000 networks");
        assertThat(send("PATCH", "data", "application/yang-patch+json", patch.replace("VALUE", networks)).body())
            .contains("1,000 networks");
        assertThat(send("GET", "data/wayline-network:networks/network=surplus-0", JSON, "").status()).isEqualTo(409);
        assertThat(net.create(Kind.LSP, "after").hops()).isNotEmpty();
    }

    @Test
    void anEntityInARequestIsNeverRead(@TempDir Path folder) throws IOException {
        var own = Files.writeString(folder.resolve("name.txt"), net.name()).toUri();
        var reply = send("POST", "operations/wayline-network:export-network", XML, "<!DOCTYPE input [<!ENTITY name "
            + "SYSTEM '" + own + "'>]><input xmlns='urn:wayline:network'><name>&name;</name></input>");
        assertThat(reply.status()).as(reply.body()).isGreaterThanOrEqualTo(400);
        assertThat(reply.body()).contains("DTD").doesNotContain(net.name());
    }

    @Test
    void anOddNameWorksOnTheCommandLine(Controller controller) {
        var odd = "50%2F é/a\\b, c;d";
        controller.wayline("lsp", "create", odd, "-n", net.name(), "--from", "A", "--to", "Z", "--bandwidth", "1M")
            .orFail();
        assertThat(net.intents(Kind.LSP)).containsOnlyKeys(odd);
        assertThat(controller.wayline("lsp", "show", odd, "-n", net.name()).orFail().out()).contains(odd);
    }

    private Json overrides(int count, int delay) {
        return Json.of("name", net.name(), "link-override", IntStream.range(0, count)
            .mapToObj(i -> Json.of("id", "%0100d".formatted(i), "delay-us", delay).object()).toList());
    }

    private Reply send(String method, String path, String type, String body) {
        return restconf.send(method, path, type, BodyPublishers.ofString(body));
    }
}
