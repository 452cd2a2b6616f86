/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Network;

/**
 * A driver that does what the contract asks and no more: it knows only what it is told, and reports each change once.
 * An intent lies on the device at its source. The devices outlive the driver.
 */
final class ModelDriver implements Driver {
    /** The reports that are on their way. */
    final Backlog acknowledgements = new Backlog();
    int writes;

    private final Map<IntentId, Deployment> devices;
    private Optional<Session> session = Optional.empty();

    ModelDriver(Map<IntentId, Deployment> devices) {
        this.devices = devices;
    }

    @Override
    public Optional<Installer> attach(String network, Reports reports) {
        assertEquals(Optional.empty(), session, "attached twice");
        session = Optional.of(new Session(reports));
        return session.map(Installer.class::cast);
    }

    /** Sends the devices what they lack. What is lost on the way there or back is sent again the next time. */
    void program(BooleanSupplier lost) {
        session.filter(open -> open.told).ifPresent(open -> open.program(lost));
    }

    void restartDevice(String node) {
        devices.values().removeIf(held -> held.source().equals(node));
        session.ifPresent(open -> open.wanted.values().stream().filter(one -> one.source().equals(node))
            .forEach(one -> {
                open.unconfirmed.add(one.id());
                open.reports.status(one, IntentState.INSTALLING, "its device restarted");
            }));
    }

    private final class Session implements Installer {
        final Map<IntentId, Deployment> wanted = new TreeMap<>();
        final Set<IntentId> unconfirmed = new TreeSet<>();
        final Reports reports;
        boolean told;

        Session(Reports reports) {
            this.reports = reports;
        }

        @Override
        public boolean carries(Network network, Deployment deployment) {
            return true;
        }

        @Override
        public void update(Network network, List<Deployment> added, List<Withdrawal> withdrawn) {
            told = true;
            for (var deployment : added) {
                if (!deployment.equals(wanted.put(deployment.id(), deployment))) {
                    unconfirmed.add(deployment.id());
                }
            }
            for (var withdrawal : withdrawn) {
                wanted.remove(withdrawal.id());
                unconfirmed.add(withdrawal.id());
            }
        }

        @Override
        public void abandon() {
            devices.keySet().removeAll(wanted.keySet());
        }

        @Override
        public void close() {
            session = Optional.empty();
        }

        void program(BooleanSupplier lost) {
            for (var id : new TreeSet<>(Sets.union(unconfirmed, devices.keySet()))) {
                var deployment = wanted.get(id);
                if (lost.getAsBoolean()) {
                    continue;
                }
                if (!Objects.equals(devices.get(id), deployment)) {
                    devices.compute(id, (key, old) -> deployment);
                    writes++;
                }
                if (!lost.getAsBoolean() && unconfirmed.remove(id)) {
                    acknowledgements.execute(deployment == null ? () -> reports.removed(id)
                        : () -> reports.status(deployment, IntentState.UP, "installed"));
                }
            }
        }
    }
}
