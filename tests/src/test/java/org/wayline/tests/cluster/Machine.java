/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.wayline.lab.system.Programs;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.Reply;
import org.wayline.tests.services.Json;

/** A network namespace with one member of the cluster, whose RESTCONF is reached from inside. */
record Machine(int number, Path home) {
    /** The same on all, since the members share the setting of the OpenFlow port, which moves with it. */
    private static final int PORT = 8181;
    private static final String MEDIA = "application/yang-data+json";

    String namespace() {
        return "wayline-cluster-" + ProcessHandle.current().pid() + "-" + number;
    }

    String address() {
        return "10.88.0." + number;
    }

    /** Its name in the cluster. Each has a port of its own, as on one machine. */
    String member() {
        return address() + ":" + (3450 + 100 * number);
    }

    Command.Result wayline(String... args) {
        return inside("env", "JAVA_HOME=" + System.getProperty("java.home"), "WAYLINE_NO_BUILD=1",
            "WAYLINE_HOME=" + home, "WAYLINE_PORT=" + PORT, Controller.CHECKOUT.resolve("wayline"), List.of(args));
    }

    void start() {
        wayline("start", "--timeout", "800").orFail();
    }

    Optional<Long> pid() {
        return Optional.of(Json.parse(wayline("status", "--json").out())).filter(status -> status.has("pid"))
            .map(status -> status.number("pid"));
    }

    /** Drops every packet to and from the other machines, without a word to either side. */
    void cutOff() {
        Programs.feed("""
            table inet cut {
              chain in { type filter hook input priority 0; iifname != "lo" drop; }
              chain out { type filter hook postrouting priority 0; oifname != "lo" drop; }
            }
            """, "ip", "netns", "exec", namespace(), "nft", "--file", "-");
    }

    void reconnect() {
        Programs.run("ip", "netns", "exec", namespace(), "nft", "delete", "table", "inet", "cut");
    }

    /** Calls an RPC. The status is 0 if there was no answer. */
    Reply rpc(String name, Json input) {
        try {
            var body = Files.writeString(Files.createTempFile("wayline-request", ".json"), "{\"input\":" + input + "}");
            try {
                return curl("operations/" + name, "--data-binary", "@" + body);
            } finally {
                Files.delete(body);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a list entry, given as names and values in turn. Its key comes first. */
    void put(String parent, String list, Object... members) {
        curl("data/" + parent + "/" + list + "=" + members[1], "--request", "PUT", "--data-binary",
            Json.of(list, List.of(Json.of(members).object())).toString()).output();
    }

    /** Reads a datastore, which must hold the path. A read that gets no answer is repeated, as the manual advises. */
    Json read(String path, String content) {
        var reply = curl("data/" + path + "?content=" + content, "--max-time", "60", "--retry", "1");
        assertThat(reply.status()).as("the status of %s from %s", reply.body(), member()).isEqualTo(200);
        return new Json(reply.json());
    }

    String writer() {
        return read("wayline-network:controller/writer", "nonconfig").text("wayline-network:writer");
    }

    private Reply curl(String path, String... more) {
        var out = inside("curl", "--silent", "--noproxy", "*", "--max-time", "300", "--user", "admin:admin", "--header",
            "Content-Type: " + MEDIA, "--header", "Accept: " + MEDIA, "--write-out", "%{http_code}", List.of(more),
            "http://127.0.0.1:" + PORT + "/rests/" + path).out();
        return Reply.ofCurl(out);
    }

    /** Entering takes root, but the program runs as the user, who can then clean up after it. */
    private Command.Result inside(Object... command) {
        var words = Programs.asRoot(Programs.words("ip", "netns", "exec", namespace(), "setpriv", "--reuid",
            System.getProperty("user.name"), Programs.words(command))).command();
        return Command.of(words.getFirst(), words.stream().skip(1).toArray(String[]::new))
            .within(Duration.ofMinutes(15)).run();
    }
}
