/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.access;

import java.util.List;
import java.util.stream.Stream;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.Reply;

/** Real curl, with some options set. It sends a path just as it is spelled. A failed connection has status 0. */
record Curl(String origin, List<String> options) {
    static Curl at(String origin) {
        return new Curl(origin, List.of("-s", "-g", "--path-as-is", "--noproxy", "*", "-w", "%{http_code}"));
    }

    /** Aims at where a controller listens in place of a default port, on loopback. */
    static Curl at(Controller controller, int defaultPort) {
        return at("http://127.0.0.1:" + controller.port(defaultPort));
    }

    Curl with(String... more) {
        return new Curl(origin, Stream.concat(options.stream(), Stream.of(more)).toList());
    }

    Curl as(String user, String password) {
        return with("-u", user + ":" + password);
    }

    Reply get(String path) {
        return Reply.ofCurl(Command.of("curl", with("-H", "Accept: application/json, */*;q=0.1", origin + path).options
            .toArray(String[]::new)).run().out());
    }

    /** Sends JSON that is written with single quotes. */
    Reply send(String method, String path, String json) {
        return with("-X", method, "-H", "Content-Type: application/json", "-d", json.replace('\'', '"')).get(path);
    }
}
