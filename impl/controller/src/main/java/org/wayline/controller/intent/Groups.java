/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.joint.Pairs;

/** The paths that are placed in each disjoint group. Immutable. */
public record Groups(Map<String, List<Member>> members) {
    static final Groups NONE = new Groups(Map.of());

    public Groups {
        members = Map.copyOf(members);
    }

    /** Returns the placed paths that a request must stay apart from. */
    List<Member> around(Constraints constraints) {
        return constraints.group().map(group -> members.get(group.name())).orElse(List.of());
    }

    /** Returns these groups with an intent on the given routes, or without it if there are none. */
    Groups with(IntentId id, Intent intent, List<Route> routes) {
        if (intent.constraints().group().isEmpty() || !(intent instanceof PathIntent path)) {
            return this;
        }
        var group = new ArrayList<>(around(intent.constraints()));
        group.removeIf(member -> member.id().equals(id));
        if (!routes.isEmpty() && !routes.getFirst().segments().isEmpty()) {
            group.add(new Member(id, path, routes.getFirst()));
        }
        var changed = new HashMap<>(members);
        changed.compute(intent.constraints().group().orElseThrow().name(),
            (name, old) -> group.isEmpty() ? null : List.copyOf(group));
        return new Groups(changed);
    }

    /** A path in a group. */
    public record Member(IntentId id, PathIntent intent, Route route) {
        /** Returns a request of the same group with the exclusions that keep it apart from this path. */
        PathRequest repel(Graph graph, PathRequest request) {
            var apart = request;
            // Should the two ask for different kinds of disjointness, both kinds hold.
            for (var kind : EnumSet.of(kindOf(request), kindOf(intent.request()))) {
                apart = Pairs.apartFrom(graph, apart, intent.request().source(), intent.request().destination(),
                    route.segments(), kind);
            }
            return apart;
        }

        static Disjointness kindOf(PathRequest request) {
            return request.constraints().group().orElseThrow().disjointness();
        }
    }
}
