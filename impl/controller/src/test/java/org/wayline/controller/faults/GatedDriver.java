/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;

/** A driver of the intents that begin at one node. It confirms at once, but can hang in one kind of call. */
final class GatedDriver implements Driver {
    final Gate gate = new Gate();
    /** The reports of each network that it is attached to. */
    final Map<String, Reports> attached = new ConcurrentHashMap<>();
    /** All that it was told to install, in order. */
    final List<Deployment> told = new CopyOnWriteArrayList<>();

    private final String node;
    private final String hangsOn;
    private final Call hangsIn;

    GatedDriver(String node, String hangsOn, Call hangsIn) {
        this.node = node;
        this.hangsOn = hangsOn;
        this.hangsIn = hangsIn;
    }

    enum Call {
        ATTACH, CARRIES, OUTAGE, UPDATE, CLOSE
    }

    @Override
    public Optional<Installer> attach(String name, Reports reports) {
        enter(name, Call.ATTACH);
        attached.put(name, reports);
        return Optional.of(new Installer() {
            @Override
            public boolean carries(Network network, Deployment deployment) {
                enter(name, Call.CARRIES);
                return deployment.source().equals(node);
            }

            @Override
            public Optional<String> outage(Network network, Instance instance) {
                enter(name, Call.OUTAGE);
                return Optional.empty();
            }

            @Override
            public void update(Network network, List<Deployment> wanted, List<Withdrawal> withdrawn) {
                enter(name, Call.UPDATE);
                told.addAll(wanted);
                wanted.forEach(deployment -> reports.status(deployment, IntentState.UP, "installed"));
                withdrawn.forEach(withdrawal -> reports.removed(withdrawal.id()));
            }

            @Override
            public void abandon() {
                told.clear();
            }

            @Override
            public void close() {
                enter(name, Call.CLOSE);
                attached.remove(name);
            }
        });
    }

    private void enter(String network, Call call) {
        if (call == hangsIn && network.equals(hangsOn)) {
            gate.pass();
        }
    }
}
