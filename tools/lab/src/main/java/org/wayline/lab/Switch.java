/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.util.ArrayList;
import java.util.List;
import org.wayline.lab.system.Programs;

/** A userspace Open vSwitch bridge that speaks OpenFlow 1.3, and forwards nothing unless told to. */
public final class Switch {
    private final OpenVswitch ovs;
    private final Plan plan;
    private final Appliances functions;
    private final int number;
    private volatile boolean disconnected;

    Switch(OpenVswitch ovs, Plan plan, Appliances functions, int number) {
        this.ovs = ovs;
        this.plan = plan;
        this.functions = functions;
        this.number = number;
    }

    /** Returns its name in the plan. */
    public String name() {
        return plan.switches().get(number - 1);
    }

    /** Returns its name in the controller. */
    public String id() {
        return new Plan.End(number, 0).switchId();
    }

    /** Returns its name in Open vSwitch. */
    public String bridge() {
        return "s" + number;
    }

    /** Runs {@code ovs-ofctl VERB BRIDGE ARGS}, and returns its output. */
    public String ofctl(String verb, String... args) {
        return ovs.run("ovs-ofctl", "-O", "OpenFlow13", "--no-names", verb, bridge(), List.of(args));
    }

    /** Runs {@code ovs-vsctl ARGS}, and returns its output. */
    public String vsctl(String... args) {
        return ovs.vsctl(List.of(args));
    }

    /** Cuts the session with the controller. The flows stay, which they would not if it had no controller at all. */
    public void disconnect() {
        disconnected = true;
        ovs.vsctl(controller(false));
    }

    public void reconnect() {
        ovs.vsctl(controller(true));
        disconnected = false;
    }

    /** Replaces the switch by one without flows, groups or meters, which connects anew. */
    public void restartEmpty() {
        ovs.vsctl("del-br", bridge());
        ovs.vsctl(creation());
        disconnected = false;
    }

    @Override
    public String toString() {
        return name();
    }

    void restore() {
        if (disconnected) {
            reconnect();
        }
    }

    Plan.End port(int port) {
        return new Plan.End(number, port);
    }

    /** Adds a port whose device exists. */
    void plug(Plan.End end) {
        ovs.vsctl(addition(end));
    }

    List<String> creation() {
        var qos = "@q" + number;
        var words = new ArrayList<>(Programs.words("--", "add-br", bridge(), "--", "set", "bridge", bridge(),
            "datapath_type=netdev", "protocols=OpenFlow13", "fail_mode=secure", "other_config:disable-in-band=true",
            "other_config:datapath-id=%016x".formatted(number), controller(true),
            // Any other kind of QoS, or none, makes Open vSwitch remove a port's shaper.
            "--", "--id=" + qos, "create", "qos", "type=linux-noop"));
        plan.ports(number).forEach(end -> words.addAll(addition(end, "qos=" + qos)));
        functions.all().stream().map(Appliance::port).filter(end -> end.number() == number)
            .forEach(end -> words.addAll(addition(end)));
        return words;
    }

    private List<String> addition(Plan.End end, String... settings) {
        return Programs.words("--", "add-port", bridge(), end.device(), List.of(settings),
            "--", "set", "interface", end.device(), "ofport_request=" + end.port());
    }

    private List<String> controller(boolean reachable) {
        var row = "@c" + number;
        return Programs.words("--", "--id=" + row, "create", "controller",
            "target=\"" + ovs.controllerTarget(reachable) + "\"", "max_backoff=1000", "inactivity_probe=30000",
            "connection_mode=out-of-band", "--", "set", "bridge", bridge(), "controller=" + row);
    }
}
