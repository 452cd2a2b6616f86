/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Policies;
import org.wayline.p4.pipeline.Table;

/** One deployment on its way to the switches. A symmetric chain has a second one for its way back. */
final class Rollout {
    private final Deployment deployment;
    private final Optional<Rollout> back;
    private Layout plannedOn;
    private Plan plan;
    private List<Key> owned = List.of();
    private List<Entry> guards = List.of();
    private Optional<IntentId> rival = Optional.empty();
    private Status reported;
    private boolean confirmed;

    Rollout(Deployment deployment) {
        this.deployment = deployment;
        back = deployment.chain().filter(ChainWay::symmetric).map(chain -> new Rollout(reverse(deployment, chain)));
    }

    Stream<Rollout> directions() {
        return Stream.concat(Stream.of(this), back.stream());
    }

    Optional<Rollout> back() {
        return back;
    }

    boolean isChain() {
        return deployment.chain().isPresent();
    }

    Deployment deployment() {
        return deployment;
    }

    /**
     * Claims the keys that no earlier intent has, and returns the headend's entries for them. Until the rest of the
     * path is confirmed, those are the entries that it holds already. A chain drops what it cannot steer.
     */
    List<Entry> claim(Layout layout, Map<String, Device> devices, Map<Key, IntentId> owners) {
        if (!layout.equals(plannedOn)) {
            plannedOn = layout;
            plan = Planner.plan(deployment, layout);
        }
        List<Key> keys = switch (plan) {
            case Plan.Impossible impossible -> impossible.keys();
            case Plan.Broken broken -> broken.keys();
            case Plan.Ready ready -> ready.steering().stream().map(Entry::key).toList();
        };
        rival = keys.stream().map(owners::get).filter(Objects::nonNull).findFirst();
        owned = keys.stream().filter(key -> !owners.containsKey(key)).toList();
        owned.forEach(key -> owners.put(key, deployment.id()));
        if (plan instanceof Plan.Ready ready
                && ready.transit().stream().allMatch(placed -> devices.get(placed.node()).holds(placed.entry()))) {
            return steering(ready).toList();
        }
        var headend = devices.get(deployment.source());
        if (!isChain()) {
            return owned.stream().flatMap(key -> headend.held(key).stream()).toList();
        }
        boolean coming = plan instanceof Plan.Ready ready && refusal(ready.transit().stream(), devices).isEmpty();
        return owned.stream().map(key -> headend.held(key).filter(held -> coming).orElseGet(() -> drop(headend, key)))
            .toList();
    }

    /** Returns the entries that drop what could slip past a chain's match. Call it once all intents have claimed. */
    List<Entry> guard(Device headend, Map<Key, IntentId> owners) {
        guards = owned.stream().filter(key -> isChain()).flatMap(key -> Policies.hiddenFrom(key).stream())
            .filter(key -> !owners.containsKey(key)).map(key -> drop(headend, key)).toList();
        guards.forEach(entry -> owners.put(entry.key(), deployment.id()));
        return guards;
    }

    void report(Driver.Reports reports, Map<String, Device> devices, long now) {
        var forward = judge(devices, now);
        var status = back.filter(other -> devices.containsKey(other.deployment.source()))
            .map(other -> forward.with(other.judge(devices, now))).orElse(forward);
        if (!status.equals(reported)) {
            reported = status;
            reports.status(deployment, status.state, status.reason);
        }
    }

    Optional<Long> kbps(Device headend) {
        return owned.stream().flatMap(key -> headend.kbps(key).stream()).reduce(Long::sum);
    }

    private Status judge(Map<String, Device> devices, long now) {
        var status = switch (plan) {
            case Plan.Impossible impossible -> new Status(IntentState.FAILED, impossible.reason());
            case Plan.Broken broken -> new Status(IntentState.INSTALLING, broken.reason());
            case Plan.Ready ready -> status(ready, devices, now);
        };
        confirmed = status.state == IntentState.UP;
        var headend = devices.get(deployment.source());
        if (!isChain()) {
            return status;
        } else if (!owned.isEmpty() && owned.stream().allMatch(key -> headend.holds(drop(headend, key)))) {
            return status.and(headend.name() + " drops its packets");
        } else if (plan instanceof Plan.Ready) {
            return status;
        }
        return status.and(owned.isEmpty() ? "it matches no packets that " + headend.name() + " could drop"
            : headend.name() + " has not yet confirmed that it drops its packets");
    }

    private static Entry drop(Device headend, Key key) {
        return Policies.drop(headend.registration().locator(), key);
    }

    private static Optional<String> refusal(Stream<Plan.Placed> entries, Map<String, Device> devices) {
        return entries.flatMap(placed -> devices.get(placed.node()).refusal(placed.entry())
            .map(reason -> placed.node() + ": " + reason).stream()).findFirst();
    }

    private static Deployment reverse(Deployment whole, ChainWay chain) {
        var match = whole.match().map(forth -> new TrafficMatch(forth.destination(), forth.source(), forth.dscp(),
            forth.protocol(), forth.destinationPort(), forth.sourcePort()));
        return new Deployment(whole.id(), whole.destination(), whole.source(), List.of(), whole.bandwidthKbps(),
            whole.color(), match, whole.dscp(), whole.priorities(),
            Optional.of(new ChainWay(chain.back(), List.of(), false)));
    }

    private Stream<Entry> steering(Plan.Ready ready) {
        return ready.steering().stream().filter(entry -> rival.isEmpty() || owned.contains(entry.key()));
    }

    private Status status(Plan.Ready ready, Map<String, Device> devices, long now) {
        if (rival.isPresent() && owned.isEmpty()) {
            return clash(IntentState.FAILED, "");
        }
        var all = Stream.concat(ready.transit().stream(), Stream.concat(steering(ready), guards.stream())
            .map(entry -> new Plan.Placed(deployment.source(), entry))).toList();
        var refusal = refusal(all.stream(), devices);
        if (refusal.isPresent()) {
            return new Status(IntentState.FAILED, refusal.orElseThrow() + "; Wayline keeps trying");
        }
        // A route that is being moved still carries what was confirmed.
        var missing = all.stream().filter(placed -> devices.get(placed.node()).held(placed.entry().key())
            .filter(held -> held.equals(placed.entry()) || confirmed && held.table() == Table.ROUTES).isEmpty())
            .map(Plan.Placed::node).findFirst();
        var silence = all.stream().map(placed -> devices.get(placed.node())).filter(device -> device.isSilent(now))
            .findFirst().map(device -> device.name() + " has no session: " + device.condition(now).reason());
        if (missing.isPresent()) {
            return new Status(IntentState.INSTALLING,
                silence.orElse("waiting for " + missing.orElseThrow() + " to confirm it"));
        }
        if (silence.isPresent()) {
            return new Status(IntentState.DEGRADED, "it was confirmed, but " + silence.orElseThrow());
        }
        return rival.isPresent() ? clash(IntentState.DEGRADED, "some of ")
            : new Status(IntentState.UP, "the switches have confirmed it; " + ready.remark());
    }

    private Status clash(IntentState state, String share) {
        return new Status(state, rival.orElseThrow() + " has the same match at " + deployment.source() + " and takes "
            + share + "its packets; change one of the matches");
    }

    private record Status(IntentState state, String reason) {
        private static final List<IntentState> WORST_FIRST =
            List.of(IntentState.FAILED, IntentState.INSTALLING, IntentState.DEGRADED, IntentState.UP);

        Status and(String note) {
            return new Status(state, reason + "; " + note);
        }

        Status with(Status back) {
            return new Status(WORST_FIRST.indexOf(state) < WORST_FIRST.indexOf(back.state) ? state : back.state,
                reason + ". The way back: " + back.reason);
        }
    }
}
