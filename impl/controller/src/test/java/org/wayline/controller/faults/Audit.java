/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.Priorities;
import org.wayline.controller.intent.ChainIntent;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.InvalidIntent;
import org.wayline.controller.intent.PathIntent;
import org.wayline.controller.intent.QosIntent;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.network.IntentView;

/** What must hold once a history has settled. It shares no arithmetic with the engine or the reconciler. */
final class Audit {
    /** The engine rounds each share of a split up to a whole kbit/s. */
    private static final double ROUNDING_KBPS = 40;

    private final World world;
    private final Flows flows;
    private final Map<IntentId, IntentView> shown;
    private final Map<IntentId, Map<String, Double>> booked = new HashMap<>();

    Audit(World world) {
        this.world = world;
        flows = new Flows(world.links);
        shown = world.state.intents(World.NAME);
    }

    static List<String> describe(Network network) {
        return network.links().stream().map(link -> link.id() + ":" + link.capacityKbps() + "/" + link.igpMetric())
            .toList();
    }

    void check() {
        var scene = world.state.networks.get(World.NAME).scene();
        assertEquals(world.network().links(), scene.network().links(), "the links in force");
        assertEquals(world.intents().keySet(), shown.keySet(), "the intents shown");
        assertEquals(List.of(), world.store.pendingRemovals(World.NAME), "removals left in the store");
        assertEquals(Maps.transformValues(Maps.filterValues(shown, view -> !view.routes().isEmpty()),
            IntentView::routes), Maps.transformValues(world.store.placements(World.NAME), StoredRoutes::routes),
            "the stored placements");
        assertEquals(Set.of(), Sets.difference(world.devices.keySet(), shown.keySet()), "left on the devices");
        shown.forEach(this::checkIntent);
        for (var link : world.links.values()) {
            double free = free(link, any -> true);
            assertTrue(free > -1, () -> "overbooked: " + link.id() + " by " + -free);
            if (link.up()) {
                assertEquals(free, scene.reservations().freeKbps(scene.network().linkIndex(link.id())), ROUNDING_KBPS,
                    () -> "the books of " + link.id());
            }
        }
        shown.forEach((id, view) -> assertFalse(view.routes().isEmpty() && isFeasible(id),
            () -> "a path is free for " + id + ": " + view.status()));
    }

    private void checkIntent(IntentId id, IntentView view) {
        var intent = world.intents().get(id);
        assertEquals(Optional.of(intent), view.intent(), "the request shown");
        var routes = view.routes();
        assertEquals(routes.isEmpty() && !(intent instanceof ChainIntent) ? Optional.empty()
            : Optional.of(routes.stream().filter(route -> route.weight() > 0).toList()),
            Optional.ofNullable(world.devices.get(id)).map(Deployment::routes), () -> "the devices: " + id);
        assertTrue((routes.isEmpty() ? Set.of(IntentState.NO_PATH, IntentState.FAILED)
            : Set.of(IntentState.UP, IntentState.DEGRADED)).contains(view.state()),
            () -> id + " is " + view.status());
        var crossed = crossings(intent, routes);
        booked.put(id, Maps.transformValues(crossed, share -> share * intent.bandwidthKbps()));
        if (intent instanceof PathIntent path && !routes.isEmpty()) {
            assertTrue(routes.size() == 1 || routes.size() == 2 && intent.constraints().standby().isPresent()
                && Collections.disjoint(crossings(path, routes.subList(0, 1)).keySet(),
                    crossings(path, routes.subList(1, 2)).keySet()), () -> "the standby: " + id + routes);
            assertTrue(partners(id).size() < 2 && Collections.disjoint(crossed.keySet(), taken(partners(id))),
                () -> "the group: " + id);
        }
    }

    /** Returns the share of an intent's bandwidth on each link, and checks that its routes lead where it asks. */
    private Map<String, Double> crossings(Intent intent, List<Route> routes) {
        var shares = new HashMap<String, Double>();
        if (intent instanceof ChainIntent chain && !routes.isEmpty()) {
            var request = chain.request();
            int legs = request.functions().size() + 1;
            assertEquals(request.symmetric() ? 2 * legs : legs, routes.size(), "the legs of a chain");
            var at = request.source();
            for (int leg = 0; leg < routes.size(); leg++) {
                var to = leg == legs - 1 ? request.destination() : leg == 2 * legs - 1 ? request.source()
                    : nodeOf(routes.get(leg).instance().orElseThrow());
                flows.along(at, to, routes.get(leg)).forEach((link, share) -> shares.merge(link, share, Double::sum));
                at = to;
            }
        } else {
            routes.forEach(route -> flows.along(ends(intent).getFirst(), ends(intent).getLast(), route)
                .forEach((link, share) -> shares.merge(link, share, Math::max)));
        }
        return shares;
    }

    /** Returns whether an intent surely has a path: with the bandwidth that is free, or that it may pre-empt. */
    private boolean isFeasible(IntentId id) {
        var intent = world.intents().get(id);
        var from = ends(intent).getFirst();
        var to = ends(intent).getLast();
        if (intent instanceof ChainIntent chain) {
            Predicate<Link> roomy = link -> free(link, any -> true) >= 4 * chain.bandwidthKbps();
            return world.instances.stream().map(Instance::node).anyMatch(node -> flows.joins(from, node, roomy)
                && flows.joins(node, to, roomy)
                && (!chain.request().symmetric() || flows.joins(to, node, roomy) && flows.joins(node, from, roomy)));
        }
        var constraints = intent.constraints();
        int setup = constraints.standby().isPresent() ? Priorities.LOWEST : constraints.priorities().setup();
        var taken = taken(partners(id));
        return partners(id).size() < 2 && flows.joins(from, to, link -> !taken.contains(link.id())
            && !taken.contains(link.destination() + link.source())
            && free(link, other -> other.constraints().priorities().hold() <= setup) >= intent.bandwidthKbps());
    }

    private double free(Link link, Predicate<Intent> counted) {
        return link.capacityKbps() - booked.keySet().stream().filter(id -> counted.test(world.intents().get(id)))
            .mapToDouble(id -> booked.get(id).getOrDefault(link.id(), 0d)).sum();
    }

    private List<IntentId> partners(IntentId id) {
        var group = world.intents().get(id).constraints().group();
        return shown.keySet().stream().filter(other -> group.isPresent() && !other.equals(id)
            && group.equals(world.intents().get(other).constraints().group()) && !shown.get(other).routes().isEmpty())
            .toList();
    }

    private Set<String> taken(List<IntentId> ids) {
        return ids.stream().flatMap(id -> crossings(world.intents().get(id), shown.get(id).routes()).keySet().stream())
            .collect(Collectors.toSet());
    }

    private String nodeOf(String instance) {
        return world.instances.stream().filter(one -> one.id().equals(instance)).findAny().orElseThrow().node();
    }

    private static List<String> ends(Intent intent) {
        return switch (intent) {
            case PathIntent path -> List.of(path.request().source(), path.request().destination());
            case QosIntent qos -> List.of(qos.source(), qos.destination());
            case ChainIntent chain -> List.of(chain.request().source(), chain.request().destination());
            case InvalidIntent invalid -> throw new IllegalArgumentException(invalid.toString());
        };
    }
}
