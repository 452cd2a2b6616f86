/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.cluster;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wayline.lab.system.Programs;
import org.wayline.tests.Controller;

/** Three machines with a wire between each two, set up and started with the commands of the manual. */
final class Cluster implements AutoCloseable {
    private final List<Machine> machines = new CopyOnWriteArrayList<>();

    void start() {
        // The controllers outlive their starter by design, so an interrupted run would leave them behind.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        for (int number = 1; number <= 3; number++) {
            var machine = new Machine(number, Controller.fresh().home());
            Programs.run("ip", "netns", "add", machine.namespace());
            machines.add(machine);
            Programs.run("ip", "-n", machine.namespace(), "link", "set", "lo", "up");
            others(machine).forEach(other -> wire(machine, other));
        }
        var members = machines.stream().map(Machine::member).collect(Collectors.joining(","));
        onAll(machine -> {
            machine.wayline("cluster", "--members", members, "--self", machine.member()).orFail();
            machine.start();
        });
    }

    List<Machine> machines() {
        return List.copyOf(machines);
    }

    List<Machine> others(Machine machine) {
        return machines.stream().filter(other -> !other.equals(machine)).toList();
    }

    Machine writer() {
        var named = machines.getFirst().writer();
        return machines.stream().filter(machine -> machine.member().equals(named)).findFirst().orElseThrow();
    }

    @Override
    public synchronized void close() {
        onAll(machine -> {
            machine.wayline("stop", "--timeout", "20");
            Programs.run("ip", "netns", "delete", machine.namespace());
        });
        machines.clear();
    }

    private void onAll(Consumer<Machine> action) {
        try (var threads = Executors.newCachedThreadPool()) {
            machines.stream().map(machine -> CompletableFuture.runAsync(() -> action.accept(machine), threads)).toList()
                .forEach(CompletableFuture::join);
        }
    }

    private static void wire(Machine one, Machine other) {
        Programs.run("ip", "-n", one.namespace(), "link", "add", "to" + other.number(), "type", "veth", "peer", "name",
            "to" + one.number(), "netns", other.namespace());
        plug(one, other);
        plug(other, one);
    }

    private static void plug(Machine near, Machine far) {
        var device = "to" + far.number();
        Programs.run("ip", "-n", near.namespace(), "address", "add", near.address(), "peer", far.address(), "dev",
            device);
        Programs.run("ip", "-n", near.namespace(), "link", "set", device, "up");
    }
}
