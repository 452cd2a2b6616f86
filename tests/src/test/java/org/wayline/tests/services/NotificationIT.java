/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class NotificationIT {
    private final List<String> data = new CopyOnWriteArrayList<>();

    @ParameterizedTest(name = "a stream of its own: {0}")
    @ValueSource(booleans = {true, false})
    void changesArriveOnTheEventStream(boolean own, Controller controller) throws IOException, InterruptedException {
        var stream = own ? createStream(controller)
            : URI.create("http://127.0.0.1:" + controller.port(8181) + "/rests/streams/json/NETCONF");
        var request = HttpRequest.newBuilder(stream).timeout(Duration.ofMinutes(1))
            .header("Accept", "text/event-stream")
            .header("Authorization", "Basic " + Base64.getEncoder().encodeToString("admin:admin".getBytes(UTF_8)));
        var client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(HttpClient.Builder.NO_PROXY)
            .build();
        try (var net = new TestNetwork(controller, "events")) {
            client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofLines()).thenAcceptAsync(response ->
                response.body().filter(line -> line.startsWith("data:")).forEach(data::add));
            awaitSubscription(controller);

            net.importing(TestNetwork.THREE_WAYS).output();
            net.create(Kind.LSP, "gold");
            net.create(Kind.LSP, "gold");
            net.create(Kind.SR, "bystander", "headend", "X", "endpoint", "Y");
            net.override("A-B", "enabled", false);
            net.put("node-override", "id", "Z", Json.of("enabled", false));
            eventually(() -> assertThat(net.intent(Kind.LSP, "gold").text("state")).isEqualTo("no-path"));
            net.delete(Kind.LSP, "gold").output();
            net.deleteNetwork(true).output();

            eventually(() -> {
                assertThat(events("network-changed", net, "change"))
                    .containsExactly("created", "updated", "updated", "deleted");
                assertThat(events("intent-changed", net, "kind", "name", "change", "state")).containsExactly(
                    "lsp gold created planned", "sr-policy bystander created planned", "lsp gold moved planned",
                    "lsp gold updated no-path", "lsp gold deleted", "sr-policy bystander deleted");
            });
        } finally {
            client.shutdownNow();
        }
    }

    private static URI createStream(Controller controller) {
        var notifications = Stream.of("network-changed", "intent-changed")
            .map(name -> "(urn:wayline:network?revision=2026-12-21)" + name).toList();
        var stream = new Json(controller.restconf().rpc("sal-remote:create-notification-stream",
            Json.of("notifications", notifications).toString()).output()).text("notification-stream-identifier");
        var access = controller.restconf()
            .get("ietf-restconf-monitoring:restconf-state/streams/stream=" + stream + "/access=json");
        return URI.create(new Json(access.json()).list("ietf-restconf-monitoring:access").getFirst().text("location"));
    }

    /** A stream has no replay, and does not say when it begins; so this makes events until one arrives. */
    private void awaitSubscription(Controller controller) {
        eventually(() -> {
            TestNetwork.of(controller, TestNetwork.THREE_WAYS).close();
            assertThat(data).isNotEmpty();
        });
    }

    private List<String> events(String type, TestNetwork net, String... leaves) {
        return data.stream().map(line -> Json.parse(line.substring("data:".length())).object())
            .map(event -> event.getAsJsonObject("ietf-restconf:notification"))
            .map(event -> event.getAsJsonObject("wayline-network:" + type))
            .filter(Objects::nonNull).map(Json::new).filter(event -> event.text("network").equals(net.name()))
            .map(event -> Stream.of(leaves).filter(event::has).map(event::text).collect(Collectors.joining(" ")))
            .toList();
    }
}
