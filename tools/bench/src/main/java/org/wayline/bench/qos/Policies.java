/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.qos;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.wayline.cli.command.Polling;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;
import org.wayline.lab.Attachment;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;

/** The benchmark's QoS policies in the controller: one for each pair. */
final class Policies {
    private static final String LIST = "wayline-qos:qos-policy";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Restconf restconf;
    private final Queue<String> names = new ConcurrentLinkedQueue<>();

    Policies(Restconf restconf) {
        this.restconf = restconf;
    }

    /** Creates the policies, and waits until the switches have them. */
    void create(List<Workload.Pair> pairs, String algorithm) {
        for (var pair : pairs) {
            var answer = restconf.rpc("wayline-qos:create-qos-policy", key(name(pair)).with("algorithm", algorithm)
                .with("source", pair.from().port().switchId()).with("destination", pair.to().port().switchId()));
            if (!answer.is("outcome", "found")) {
                throw new LabException(algorithm + " found no path for " + name(pair) + ": " + answer.text("reason"));
            }
            names.add(name(pair));
        }
        for (var pair : pairs) {
            var last = Polling.until(() -> state(pair), policy -> policy.is("state", "up"), PATIENCE);
            if (!last.is("state", "up")) {
                throw new LabException(name(pair) + " is " + last.text("state") + ": " + last.text("reason"));
            }
        }
    }

    Entry state(Workload.Pair pair) {
        return restconf.state(Attachment.PATH.entry(LIST, name(pair))).orElseGet(Entry::empty);
    }

    /** Deletes the policies, and waits until the switches are rid of them. */
    void deleteAll() {
        names.forEach(name -> restconf.rpc("wayline-qos:delete-qos-policy", key(name)));
        for (var name = names.poll(); name != null; name = names.poll()) {
            var path = Attachment.PATH.entry(LIST, name);
            Programs.await(name + " to be removed", PATIENCE, () -> restconf.state(path).isEmpty());
        }
    }

    private static String name(Workload.Pair pair) {
        return "bench-" + pair.from() + "-" + pair.to();
    }

    private static Entry key(String name) {
        return Entry.empty().with("network", Attachment.NETWORK).with("name", name);
    }
}
